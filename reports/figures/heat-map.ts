/** Values on a plane as a small embedded image, and the colour bar that explains it. */
import * as Plot from '@observablehq/plot';
import { formatNumber } from '../format.js';
import { type Markup, markup } from '../markup.js';
import type { Picture } from '../results.js';
import { type Axis, axisMarks, linearAxis, scaleOf, titleOf } from './axes.js';
import { centredText, type Drawing } from './figure.js';
import { drawPlot } from './plot.js';
import { pngAddress } from './png.js';
import { pixels } from './theme.js';

export interface ColourMap {
  readonly range: readonly [number, number];
  readonly palette: Uint8Array;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const SHADES = 128;
const MOST_PIXELS_ACROSS = 192;

/** Viridis; or blue to red about 0 for values that have both signs in earnest. Both suit colour-blind readers. */
export function colourMap([low, high]: readonly [number, number]): ColourMap {
  const size = Math.max(-low, high);
  const signed = Math.min(-low, high) > 0.2 * size;
  const { apply } = Plot.scale({
    color: { type: 'linear', scheme: signed ? 'burd' : 'viridis', domain: [0, SHADES - 1] },
  });
  const channels = (colour: string): number[] =>
    colour.startsWith('#') ? [...Buffer.from(colour.slice(1), 'hex')] : (colour.match(/\d+/g) ?? []).map(Number);
  return {
    range: linearAxis(signed ? [-size, size] : [low, high], 0).domain,
    palette: Uint8Array.from(Array.from({ length: SHADES }, (_, shade) => channels(apply(shade))).flat()),
  };
}

/** From the first cell's edge to the last one's. */
export function edgesOf(lines: readonly number[]): [number, number] {
  const last = lines.length - 1;
  return [1.5 * lines[0] - 0.5 * lines[1], 1.5 * lines[last] - 0.5 * lines[last - 1]];
}

/** The line nearest each of some evenly spaced pixels: one for each line, or more where the grid is stretched. */
function nearestLines(lines: readonly number[]): number[] {
  const [from, to] = edgesOf(lines);
  const narrowest = lines.slice(1).reduce((least, line, index) => Math.min(least, line - lines[index]), to - from);
  const stretched = narrowest < (0.45 * (to - from)) / lines.length;
  const count = stretched ? MOST_PIXELS_ACROSS : Math.min(lines.length, MOST_PIXELS_ACROSS);
  let line = 0;
  return Array.from({ length: count }, (_, pixel) => {
    const position = from + ((pixel + 0.5) * (to - from)) / count;
    while (line + 1 < lines.length && lines[line + 1] - position < position - lines[line]) line++;
    return line;
  });
}

/** Values beyond the map's range take the colour of its end. */
export function heatMap(
  { x, y, values }: Omit<Picture, 'name'>,
  { range: [low, high], palette }: ColourMap,
  box: Box,
): Markup {
  const shadeOf = (value: number): number => Math.min(SHADES - 1, Math.max(0, (SHADES * (value - low)) / (high - low)));
  const columns = nearestLines(x);
  const rows = nearestLines(y)
    .reverse()
    .map((row) => Uint8Array.from(columns, (column) => shadeOf(values[row * x.length + column])));
  return markup`<image x="${pixels(box.left)}" y="${pixels(box.top)}" width="${pixels(box.width)}" height="${pixels(box.height)}" preserveAspectRatio="none" xlink:href="${pngAddress(rows, palette)}"/>`;
}

/** Axes round a box, in a drawing that ends `below` pixels beneath it. */
export function framed(box: Box, below: number, x: readonly number[], y?: readonly number[]): Markup {
  // A picture's axes have no titles to carry an offset or a power of ten, so their labels stand alone.
  const axisAlong = (extent: readonly number[], length: number): Axis => {
    const axis = linearAxis(extent, 0, Math.max(2, Math.round(length / 55)));
    return y && (axis.exponent || axis.offset) ? { ...axis, format: formatNumber } : axis;
  };
  const [across, up] = [axisAlong(x, box.width), y && axisAlong(y, box.height)];
  return drawPlot({
    width: box.left + box.width,
    height: box.top + box.height + below,
    marginLeft: box.left,
    marginRight: 0,
    marginTop: box.top,
    marginBottom: below,
    x: scaleOf(across),
    y: up && scaleOf(up),
    marks: [
      axisMarks('x', across, { outward: true }),
      up && axisMarks('y', up, { outward: true }),
      Plot.frame({ strokeWidth: 0.8 }),
    ],
  });
}

/** Centred in a drawing of the given width. */
export function colourBar(title: string, map: ColourMap, width: number): Drawing {
  const length = Math.min(240, width - 50);
  const box = { left: (width - length) / 2, top: 4, width: length, height: 9 };
  const [low, high] = map.range;
  const shades = Array.from({ length: SHADES }, (_, shade) => low + ((shade + 0.5) * (high - low)) / SHADES);
  const content = [
    heatMap({ x: shades, y: [0, 1], values: [...shades, ...shades] }, map, box),
    framed(box, 20, map.range),
    centredText(width / 2, 43, titleOf(linearAxis(map.range, 0), title, width)),
  ];
  return { width, height: 48, content };
}
