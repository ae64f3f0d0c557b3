/** The key to a chart. It goes beneath the axes, where it can hide no data. */
import { markup } from '../markup.js';
import { CHARACTER_WIDTH, type Drawing, LINE_HEIGHT, linesOf, moved, stack } from './figure.js';
import { PANEL, type Pen } from './theme.js';

const ROOM = PANEL.width - 10;
/** A long name spans several columns, so that it does not cost the short ones theirs. */
const COLUMNS = [ROOM / 2, ROOM / 3];
const SWATCH = 28;

function legendEntry({ label, pen }: { label: string; pen: Pen }, room: number): Drawing {
  const { colour, width, dash = 'none', shape } = pen;
  const lines = linesOf(label, room - SWATCH);
  const symbol = shape && markup`<path transform="translate(11,0)" d="${shape}"/>`;
  const swatch = markup`<g transform="translate(0,7)" fill="none" stroke="${colour}" stroke-width="${width}" ><path d="M0,0H22" stroke-dasharray="${dash}"/>${symbol}</g>`;
  return {
    width: SWATCH + CHARACTER_WIDTH * Math.max(...lines.map(({ length }) => length)) + 10,
    height: LINE_HEIGHT * lines.length,
    content: [
      swatch,
      lines.map((line, row) => markup`<text x="${SWATCH}" y="${11 + row * LINE_HEIGHT}">${line}</text>`),
    ],
  };
}

/** Entries in rows that wrap, each as wide as `widthOf` says. */
function flowed(entries: readonly Drawing[], widthOf: (entry: Drawing) => number): Drawing {
  const rows: Drawing[] = [];
  for (const entry of entries) {
    const fits = (rows.at(-1)?.width ?? ROOM) + widthOf(entry) <= ROOM;
    const { width = 0, height = 0, content }: Partial<Drawing> = (fits && rows.pop()) || {};
    rows.push({
      width: width + widthOf(entry),
      height: Math.max(height, entry.height),
      content: [content, moved(width, 0, entry.content)],
    });
  }
  return stack(rows);
}

export function legend(series: readonly { label?: string; pen: Pen }[]): Drawing {
  const entries = series.flatMap(({ label, pen }) =>
    label === undefined ? [] : legendEntry({ label, pen }, ROOM - 10),
  );
  const inOneRow = entries.reduce((total, { width }) => total + width, 0) <= ROOM;
  const layouts = inOneRow
    ? [flowed(entries, ({ width }) => width)]
    : COLUMNS.map((column) => flowed(entries, ({ width }) => column * Math.ceil(width / column)));
  const [{ width, height, content }] = layouts.sort((a, b) => a.height - b.height);
  const centred = (PANEL.left + PANEL.width - PANEL.right - width) / 2;
  return { width: PANEL.width, height: height + 4, content: moved(Math.min(centred, PANEL.width - width), 0, content) };
}
