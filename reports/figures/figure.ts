/** A figure is drawings stacked in one SVG that needs no style sheet, so it can leave the report as it is. */
import { shorten } from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { FONT, pixels } from './theme.js';

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly content: Content;
}

export interface Figure {
  /** Tells it from the other figures of its case. */
  readonly name: string;
  readonly caption: string;
  readonly drawing: Drawing;
}

/** There is no font to measure with; this is generous for Helvetica's lower case and digits. */
export const CHARACTER_WIDTH = 0.53 * FONT.size;
export const LINE_HEIGHT = 15;

export const fitText = (text: string, width: number): string => shorten(text, Math.floor(width / CHARACTER_WIDTH));

/** Lines no wider than `width`, broken after a separator where there is one. */
export function linesOf(text: string, width: number, most = 3): string[] {
  const length = Math.floor(width / CHARACTER_WIDTH);
  const lines = shorten(text, most * length).match(
    new RegExp(`.{1,${length}}$|.{1,${length - 1}}[ ,:]|.{1,${length}}`, 'gsu'),
  );
  return lines ?? [''];
}

export const moved = (x: number, y: number, content: Content): Markup =>
  markup`<g transform="translate(${pixels(x)},${pixels(y)})">${content}</g>`;

export const centredText = (x: number, y: number, text: Content): Markup =>
  markup`<text x="${pixels(x)}" y="${pixels(y)}" text-anchor="middle">${text}</text>`;

export const uprightText = (x: number, y: number, text: Content): Markup =>
  markup`<text transform="translate(${pixels(x)},${pixels(y)}) rotate(-90)" text-anchor="middle">${text}</text>`;

export function stack(drawings: readonly Drawing[]): Drawing {
  let height = 0;
  const content = drawings.map((drawing) => {
    height += drawing.height;
    return moved(0, height - drawing.height, drawing.content);
  });
  return { width: drawings.reduce((widest, { width }) => Math.max(widest, width), 0), height, content };
}

/** Rows of `columns` drawings, each in a cell as large as the largest. */
export function grid(drawings: readonly Drawing[], columns: number): Drawing {
  const width = drawings.reduce((widest, drawing) => Math.max(widest, drawing.width), 0);
  const rows = Array.from({ length: Math.ceil(drawings.length / columns) }, (_, row): Drawing => {
    const some = drawings.slice(row * columns, (row + 1) * columns);
    return {
      width: some.length * width,
      height: Math.max(...some.map(({ height }) => height)),
      content: some.map(({ content }, column) => moved(column * width, 0, content)),
    };
  });
  return stack(rows);
}

export function svgOf({ caption, drawing: { width, height, content } }: Figure): Markup {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" aria-label="${caption}" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" font-family="${FONT.family}" font-size="${FONT.size}" fill="currentColor">${content}</svg>`;
}
