/** Observable Plot without a browser. No text of a user's goes through it: `figure.ts` sets the titles and legends. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Markup } from '../markup.js';

let page: Document | undefined;

/** Fonts disagree on superscript characters, so a power is written `10^-3` and raised here. */
const raisePowers = (svg: string): string =>
  svg.replace(/10\^(−?\d+)/g, '10<tspan dy="-4.5" font-size="8.5">$1</tspan>');

/** The marks of a plot, without its own root element and style sheet. */
export function drawPlot(options: Plot.PlotOptions): Markup {
  page ??= parseHTML('<!doctype html><html></html>').document;
  const svg = Plot.plot({ ...options, document: page, figure: false });
  const marks = [...svg.children].filter(({ localName }) => localName !== 'style').map(({ outerHTML }) => outerHTML);
  const short = marks
    .join('')
    .replace(/ aria-[a-z]+="[^"]*"| font-variant="[^"]*"/g, '')
    .replace(/="[^"]*"/g, (attribute) => attribute.replace(/(\.\d\d)\d+(?![\de])/g, '$1'));
  return new Markup(`<g text-anchor="middle">${raisePowers(short)}</g>`);
}

export const timesPower = (exponent: number): Markup =>
  new Markup(exponent === 0 ? '' : raisePowers(` / 10^${String(exponent).replace('-', '−')}`));
