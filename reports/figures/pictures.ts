/** A field from each solver of a case, side by side on one colour scale. */
import { groupBy } from '../groups.js';
import type { Markup } from '../markup.js';
import type { Picture, Result } from '../results.js';
import { canPlace, extentOf } from './axes.js';
import { centredText, type Drawing, type Figure, grid, LINE_HEIGHT, linesOf, moved, stack } from './figure.js';
import { colourBar, colourMap, edgesOf, framed, heatMap } from './heat-map.js';
import { PANEL } from './theme.js';
import { inWords } from './titles.js';

interface SolverPicture {
  readonly result: Result;
  readonly picture: Picture;
}

const MARGIN = { left: 36, right: 10, bottom: 24 };
/** A longer or taller domain is squeezed to this. */
const MOST_ELONGATION = 6;
const NARROWEST_TITLE = 100;
/** The widest figure, in widths of a chart. */
const PANELS_ACROSS = 2.5;

const ascends = (lines: readonly number[]): boolean =>
  lines.length > 1 &&
  lines.every((line, index) => canPlace('linear', line) && (index === 0 || line > lines[index - 1]));

export const isWhole = ({ x, y, values }: Picture): boolean =>
  ascends(x) && ascends(y) && values.length === x.length * y.length;

function sizeOf({ x, y }: Picture, count: number): { width: number; height: number } {
  const [across, up] = [x, y].map(edgesOf).map(([from, to]) => to - from);
  const ratio = Math.sqrt(Math.min(MOST_ELONGATION, Math.max(1 / MOST_ELONGATION, across / up)));
  const side = Math.min(count === 1 ? 250 : 150, (PANEL.width - MARGIN.left - MARGIN.right) / ratio, 330 * ratio);
  return { width: Math.round(side * ratio), height: Math.round(side / ratio) };
}

function pictureFigure(all: readonly SolverPicture[]): Figure {
  const [{ picture: first }] = all;
  // A wrong solver must not set the scale by which the right ones are seen.
  const passing = all.filter(({ result }) => result.verdict === 'pass');
  const scaled = passing.length > 0 ? passing : all;
  const map = colourMap(
    extentOf(scaled.flatMap(({ picture }) => extentOf(picture.values.filter((value) => canPlace('linear', value))))),
  );
  const size = sizeOf(first, all.length);
  const width = MARGIN.left + Math.max(size.width, NARROWEST_TITLE) + MARGIN.right;
  const titles = all.map(({ result }) => linesOf(result.solver, width - 2 * MARGIN.right));
  const top = 6 + LINE_HEIGHT * Math.max(...titles.map(({ length }) => length));
  const box = { left: (width + MARGIN.left - MARGIN.right - size.width) / 2, top, ...size };
  const frames = new Map<string, Markup>();
  const panels = all.map(({ picture }, index): Drawing => {
    const [x, y] = [picture.x, picture.y].map((lines) =>
      edgesOf(lines).map((edge, _, [from, to]) => roundTo(edge, to - from)),
    );
    const frame = frames.get(`${x} ${y}`) ?? framed(box, MARGIN.bottom, x, y);
    frames.set(`${x} ${y}`, frame);
    const title = titles[index].map((line, row, { length }) =>
      centredText(box.left + size.width / 2, top - 6 - (length - 1 - row) * LINE_HEIGHT, line),
    );
    return { width, height: top + size.height + MARGIN.bottom, content: [heatMap(picture, map, box), frame, title] };
  });
  const rows = Math.ceil(all.length / Math.floor((PANELS_ACROSS * PANEL.width) / width));
  const panelsDrawn = grid(panels, Math.ceil(all.length / rows));
  const bar = colourBar(inWords(first.name), map, panelsDrawn.width - MARGIN.left + MARGIN.right);
  const clipped = scaled.length < all.length ? ' The scale is that of the solvers that pass.' : '';
  return {
    name: `field ${first.name}`,
    caption: `Field of ${inWords(first.name)} at the finest resolution.${clipped}`,
    drawing: stack([panelsDrawn, { ...bar, content: moved(MARGIN.left - MARGIN.right, 0, bar.content) }]),
  };
}

/** To a hundredth of the span's power of ten, so that an edge at 0.9999999 still gets its tick. */
function roundTo(value: number, span: number): number {
  const unit = 10 ** (Math.round(Math.log10(span)) - 2);
  return Number((Math.round(value / unit) * unit).toPrecision(12));
}

export function pictureFigures(results: readonly Result[]): Figure[] {
  const all = results.flatMap((result) =>
    (result.runs.findLast((run) => run.pictures?.length)?.pictures ?? [])
      .filter(isWhole)
      .map((picture) => ({ result, picture })),
  );
  return [...groupBy(all, ({ picture }) => picture.name).values()].map(pictureFigure);
}
