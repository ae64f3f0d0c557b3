/**
 * Fills the halo of many arrays from one list of nodes. A list of links for each of up to 134 populations would take
 * longer to build than a short run takes.
 */
import { AXES, type Axis, type Problem, type Vector, vector } from '../../../references/problem.js';
import { displacement, forEachNodeBetween, type Grid, interior } from '../../kernel/grid.js';
import { wrap } from '../../kernel/halo.js';
import type { Machine } from '../../kernel/machine.js';

/** Beyond a wall the values are left to the wall's own kernels, or continued in a straight line. */
export type AtWalls = 'left' | 'extrapolated';

/** Triples of nodes: the first takes twice the second less the third. Beyond an open end the last node is repeated. */
function triplesOf(grid: Grid, boundaries: Problem['boundaries'], depth: number, atWalls: AtWalls): Int32Array {
  const triples: number[] = [];
  const source = (node: Vector, axis: Axis, inset: number): number => {
    const [index, count] = [node[axis], grid.counts[axis]];
    const { kind } = boundaries[axis][index < 0 ? 0 : 1];
    if (kind === 'periodic') return wrap(index, count);
    if (index === wrap(index, count) || (kind === 'wall' && atWalls === 'left')) return index;
    const within = kind === 'wall' ? inset : 0;
    return index < 0 ? within : count - 1 - within;
  };
  forEachNodeBetween(interior(grid, depth), interior(grid), (node) => {
    const [near, far] = [0, 1].map((inset) => vector((axis) => source(node, axis, inset)));
    if (AXES.some((axis) => near[axis] !== node[axis]))
      triples.push(...[node, near, far].map((each) => displacement(grid, each)));
  });
  return Int32Array.from(triples);
}

function fill(data: Float64Array, start: number, triples: Int32Array): void {
  for (let at = 0; at < triples.length; at += 3)
    data[start + triples[at]] = 2 * data[start + triples[at + 1]] - data[start + triples[at + 2]];
}

/** `depths` gives the layers to fill of each array. */
export function haloFiller(
  machine: Machine,
  boundaries: Problem['boundaries'],
  depths: ReadonlyMap<string, number>,
  atWalls: AtWalls,
): () => void {
  const lists = Array.from({ length: Math.max(0, ...depths.values()) + 1 }, (_, depth) =>
    triplesOf(machine.grid, boundaries, depth, atWalls),
  );
  const work = [...depths]
    .map(([array, depth]) => ({ start: machine.address(array, [0, 0, 0]), triples: lists[depth] }))
    .filter(({ triples }) => triples.length > 0);
  return () => {
    for (const { start, triples } of work) fill(machine.data, start, triples);
  };
}
