/** One axis of a file's grid: which of its lines lie in the domain, whether they cover it, and what each stands for. */
import { type Axis, COORDINATES, type Problem } from '../../references/problem.js';
import { LATTICE_COORDINATES } from '../diagnosis/units.js';
import { brief, type Column, Malformed } from './table.js';

export interface Lines {
  /** Ascending, without ghost layers. */
  readonly positions: Float64Array;
  readonly widths: Float64Array;
  /** How many cells span the domain. */
  readonly cells: number;
  readonly ghosts: number;
  /** The relative rounding error that is left in the positions. */
  readonly precision: number;
  /** The line of a coordinate; outside `positions` for a ghost. */
  readonly indexOf: (coordinate: number) => number;
}

/** Wide stencils need three or four. More than that is another domain. */
const MOST_GHOST_LAYERS = 4;
const FEWEST_LINES = 3;
/** In spacings. A boundary lies at most one from the last point, and a missing line leaves a gap of two. */
const [WIDEST_MARGIN, WIDEST_GAP] = [1.25, 1.9];
/** In spacings: a point this near a boundary is on it. */
const ON_BOUNDARY = 0.02;
/** Of the whole span: cell centres that were computed one by one differ by this much along one line. */
const SAME_LINE = 1e-7;

export function distinctLines(coordinates: Float64Array): Float64Array {
  const sorted = coordinates.slice().sort();
  const slack = SAME_LINE * (sorted[sorted.length - 1] - sorted[0]);
  return sorted.filter((value, index) => index === 0 || value - sorted[index - 1] > slack);
}

/** The last line that is not above the coordinate. */
function lineBelow(lines: Float64Array, coordinate: number): number {
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle] <= coordinate) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where nothing varies, any lines will do, and all count alike. `isGhost` may rule out the outer ones. */
export function freeLines(all: Float64Array, isGhost: (line: number) => boolean = () => false): Lines {
  const [first, last] = [all.findIndex((_, line) => !isGhost(line)), all.findLastIndex((_, line) => !isGhost(line))];
  const layered = first >= 0 && Math.max(first, all.length - 1 - last) <= MOST_GHOST_LAYERS;
  const positions = layered ? all.subarray(first, last + 1) : all;
  return {
    positions,
    widths: positions.map(() => 1),
    cells: positions.length,
    ghosts: all.length - positions.length,
    precision: 0,
    indexOf: (coordinate) => lineBelow(all, coordinate) - (layered ? first : 0),
  };
}

const gapsOf = (lines: Float64Array): Float64Array => lines.subarray(1).map((line, index) => line - lines[index]);

/** Uniform nodes or cell centres get back the digits that printing took from them. */
function restored(lines: Float64Array, low: number, spacing: number, rounding: number): Float64Array | undefined {
  const offset = Math.round((2 * (lines[0] - low)) / spacing) / 2;
  const ideal = lines.map((_, index) => low + (index + offset) * spacing);
  const slack = Math.min(ON_BOUNDARY * spacing, 2 * rounding);
  return ideal.every((line, index) => Math.abs(line - lines[index]) <= slack) ? ideal : undefined;
}

/** If the points are the centres of cells, these are their faces; otherwise the faces lie midway between the points. */
function facesOf(points: Float64Array, low: number, high: number): Float64Array {
  const last = points.length;
  const midway = new Float64Array(last + 1).map((_, face) => (points[face - 1] + points[face]) / 2);
  const mirrored = midway.slice();
  [midway[0], midway[last], mirrored[0]] = [low, high, low];
  for (let cell = 0; cell < last; cell++) mirrored[cell + 1] = 2 * points[cell] - mirrored[cell];
  const slack = (face: number): number =>
    face % last === 0 ? ON_BOUNDARY * (high - points[last - 1]) : (points[face] - points[face - 1]) / 4;
  return mirrored.every((place, face) => Math.abs(place - midway[face]) < slack(face)) ? mirrored : midway;
}

/** `all` are the distinct values of the column. Throws unless they cover the domain along the axis. */
export function linesAcross({ domain, boundaries }: Problem, axis: Axis, all: Float64Array, column: Column): Lines {
  const [name, low, size] = [COORDINATES[axis], domain.origin[axis], domain.size[axis]];
  const [first, last, high] = [all[0], all[all.length - 1], low + size];
  const refuse = (cause: string, advice = ''): Malformed =>
    new Malformed(
      `${cause}: ${name} runs from ${brief(first)} to ${brief(last)} in the file, and from ${brief(low)} to ${brief(high)} in the case${advice}`,
    );
  const periodic = boundaries[axis][0].kind === 'periodic';
  const allGaps = gapsOf(all);
  const slack = ON_BOUNDARY * Math.min(allGaps[0] ?? 0, allGaps.at(-1) ?? 0);
  // Any one period is as good as the case's own.
  const onePeriod = periodic && last - first <= size + slack;
  const inside = onePeriod ? all : all.filter((line) => line >= low - slack && line <= high + slack);
  const below = onePeriod ? 0 : all.filter((line) => line < low - slack).length;
  const ghosts = all.length - inside.length;
  const advice =
    allGaps.length > 1 && allGaps.every((gap) => gap === 1)
      ? `. ${LATTICE_COORDINATES}: convert the file to the case's units (columns can do it, as in ${name}=(${name}+0.5)/${all.length}), or give the case's parameters in lattice units`
      : ". Check the case's parameters, and that the file is in the case's units";
  if (Math.max(below, ghosts - below) > MOST_GHOST_LAYERS) throw refuse('it reaches far outside the domain', advice);
  if (inside.length < FEWEST_LINES) throw refuse(`it has fewer than ${FEWEST_LINES} points across the domain`, advice);

  const gaps = gapsOf(inside);
  const usual = gaps.slice().sort()[gaps.length >> 1];
  const span = inside[inside.length - 1] - inside[0];
  const margins = periodic ? [(size - span) / 2, (size - span) / 2] : [inside[0] - low, high - inside[0] - span];
  const ends = [gaps[0], gaps[gaps.length - 1]];
  const allowed = (periodic ? 0.5 : 1) * WIDEST_MARGIN;
  if (margins.some((margin, side) => margin > allowed * Math.max(ends[side], usual)))
    throw refuse('it covers only part of the domain', advice);
  const hole = gaps.findIndex((gap, at) => gap > WIDEST_GAP * Math.max(gaps[at - 1] ?? 0, gaps[at + 1] ?? 0, usual));
  if (hole >= 0) {
    throw new Malformed(
      `it covers only part of the domain: there is no point between ${name} = ${brief(inside[hole])} and ${brief(inside[hole + 1])}`,
    );
  }

  const cells = Math.round(gaps.length + Math.min(1, margins[0] / ends[0]) + Math.min(1, margins[1] / ends[1]));
  const rounding = Math.max(column.precision, Number.EPSILON) * Math.max(Math.abs(first), Math.abs(last));
  const ideal = restored(inside, low, size / cells, rounding);
  const positions = ideal ?? inside;
  const end = positions.length - 1;
  const start = periodic ? (positions[0] + positions[end] - size) / 2 : low;
  return {
    positions,
    widths: gapsOf(facesOf(positions, start, start + size)),
    cells,
    ghosts,
    precision: ideal ? 0 : column.precision,
    indexOf: (coordinate) => lineBelow(all, coordinate) - below,
  };
}
