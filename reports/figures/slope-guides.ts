/** A triangle for each order that is expected, beside the last step of a line that should have it. */
import * as Plot from '@observablehq/plot';
import { formatNumber } from '../format.js';
import { distinct } from '../groups.js';
import { canPlace, extentOf } from './axes.js';
import type { Point, Series } from './chart.js';
import { GUIDE_PEN } from './theme.js';

export interface SlopedLine {
  /** Resolution and error, coarse to fine. */
  readonly points: readonly Point[];
  readonly order?: number;
}

const MOST_GUIDES = 3;
/** Where in the last step a triangle begins and ends, and its distance from the line as a share of the plot's height. */
const [FROM, TO, GAP] = [0.3, 0.8, 0.05];

const lastError = ({ points }: SlopedLine): number => points[points.length - 1][1];

/** The upright side comes first. `gap` is a factor. */
function triangle({ points }: SlopedLine, order: number, gap: number, above: boolean): Point[] {
  const [[coarse, coarseError], [fine, fineError]] = points.slice(-2);
  const [left, right] = [FROM, TO].map((share) => coarse * (fine / coarse) ** share);
  const fall = (right / left) ** order;
  const onLine = (share: number): number => coarseError * (fineError / coarseError) ** share;
  const touching = [onLine(FROM), onLine(TO) * fall];
  const top = above ? Math.max(...touching) * gap : Math.min(...touching) / gap;
  const [start, end]: Point[] = [
    [left, top],
    [right, top / fall],
  ];
  return above ? [end, [right, top], start, end] : [start, [left, top / fall], end, start];
}

/** The lowest line's order is shown beneath it, and any other above its highest line: there is most room there. */
export function slopeGuides(all: readonly SlopedLine[]): { guides: Series[]; marks: Plot.Markish } {
  const [smallest, largest] = extentOf(all.flatMap(({ points }) => points.map(([, error]) => error)));
  const lines = all
    .filter(({ points, order = 0 }) => points.length > 1 && order > 0)
    .sort((a, b) => lastError(a) - lastError(b));
  const triangles = distinct(lines.map(({ order = 0 }) => order))
    .slice(0, MOST_GUIDES)
    .map((order, index) => {
      const above = index > 0;
      const line = lines.filter((candidate) => candidate.order === order).at(above ? -1 : 0) ?? lines[0];
      return { order, above, points: triangle(line, order, (largest / smallest) ** GAP, above) };
    })
    .filter(({ points }) => points.flat().every((value) => canPlace('log', value)));
  return {
    guides: triangles.map(({ points }) => ({ pen: GUIDE_PEN, points })),
    marks: triangles.map(({ order, above, points: [[x, one], [, other]] }) =>
      Plot.text([[x, Math.sqrt(one * other)]], {
        text: [formatNumber(order)],
        dx: above ? 4 : -4,
        textAnchor: above ? 'start' : 'end',
      }),
    ),
  };
}
