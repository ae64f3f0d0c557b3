/** A figure is drawings stacked in one SVG that needs no style sheet, so it can leave the report as it is. */
import { shorten } from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { FONT, PANEL, type Pen, pixels } from './theme.js';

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

const SWATCH = 28;

function legendEntry({ label, pen }: { label: string; pen: Pen }, room: number): Drawing {
  const { colour, width, dash = 'none', shape, opacity = 1 } = pen;
  const lines = linesOf(label, room - SWATCH);
  const symbol = shape && markup`<path transform="translate(11,0)" d="${shape}"/>`;
  const swatch = markup`<g transform="translate(0,7)" fill="none" stroke="${colour}" stroke-width="${width}" stroke-opacity="${opacity}"><path d="M0,0H22" stroke-dasharray="${dash}"/>${symbol}</g>`;
  return {
    width: SWATCH + CHARACTER_WIDTH * Math.max(...lines.map(({ length }) => length)) + 10,
    height: LINE_HEIGHT * lines.length,
    content: [
      swatch,
      lines.map((line, row) => markup`<text x="${SWATCH}" y="${11 + row * LINE_HEIGHT}">${line}</text>`),
    ],
  };
}

/** Beneath the axes, where it can hide no data, in as many columns as fit. */
export function legend(series: readonly { label?: string; pen: Pen }[]): Drawing {
  const room = PANEL.width - 10;
  const entries = series.flatMap(({ label, pen }) =>
    label === undefined ? [] : legendEntry({ label, pen }, room - 10),
  );
  const columns = Math.max(1, Math.floor(room / Math.max(1, ...entries.map(({ width }) => width))));
  const { width, height, content } = grid(entries, columns);
  const centred = PANEL.left + (PANEL.width - PANEL.left - PANEL.right - width) / 2;
  return { width: PANEL.width, height: height + 4, content: moved(Math.min(centred, PANEL.width - width), 0, content) };
}

export function svgOf({ caption, drawing: { width, height, content } }: Figure): Markup {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" aria-label="${caption}" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" font-family="${FONT.family}" font-size="${FONT.size}" fill="currentColor">${content}</svg>`;
}
