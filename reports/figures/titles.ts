/** The names of quantities as an axis of a paper would give them. */
import { type Content, markup } from '../markup.js';
import { fitText } from './figure.js';

const ERRORS: Readonly<Record<string, string>> = {
  l1: 'L1 ',
  l2: 'L2 ',
  linf: 'maximum ',
  relL2: 'relative L2 ',
  relError: 'relative ',
  error: '',
};
const EPONYMS = /\b(?:mach|nusselt|prandtl|rayleigh|reynolds|strouhal)$/;

/** `velocity.relL2` is "relative L2 error of velocity", and `growthRate` "growth rate". Any other name stands as it is. */
export function inWords(name: string): string {
  const [, quantity, error] = name.match(/^([a-z]+(?:[A-Z][a-z]+)*)(?:\.(l1|l2|linf|relL2|relError|error))?$/) ?? [];
  if (!quantity) return name;
  const words = quantity
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(EPONYMS, (person) => `${person[0].toUpperCase()}${person.slice(1)} number`);
  return error ? `${ERRORS[error]}error of ${words}` : words;
}

/** Symbols such as `ux`, `L2` and `t` are set in italics, with their subscripts. */
export function typeset(title: string, width: number): Content {
  const words = fitText(title, width).split(/((?<![^ ])(?:[ub][xyz]|L[12]|[xyzt])(?![^ ]))/);
  return words.map((word, index) =>
    index % 2 === 0
      ? word
      : markup`<tspan font-style="italic">${word[0]}</tspan>${word[1] && markup`<tspan dy="2.5" font-size="8.5">${word[1]}</tspan><tspan dy="-2.5">&#8203;</tspan>`}`,
  );
}
