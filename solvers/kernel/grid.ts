/** The memory layout of one array over a box of nodes with a halo. */
import { AXES, type Axis, type PerAxis, type Vector, vector } from '../../references/problem.js';

export interface Grid {
  readonly counts: Vector;
  /** Layers of nodes outside each side. */
  readonly halo: Vector;
  /** 0 along a collapsed axis, where every node is its own neighbour. The first other axis is contiguous. */
  readonly strides: Vector;
  /** The index of node (0, 0, 0). */
  readonly first: number;
  /** The room that one array takes. */
  readonly length: number;
}

/** Node indices: `from` is included, `to` is not. Negative ones lie in the halo. */
export interface Box {
  readonly from: Vector;
  readonly to: Vector;
}

/** Runs of consecutive nodes, as pairs of first index and count. */
export type Spans = Int32Array;

/** Doubles in a cache line. */
const LINE = 8;
/** Doubles in a 4 KiB page. Arrays a whole number of pages apart would fight for the same cache sets. */
const PAGE = 512;

const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** A collapsed axis is periodic and one node thick, so it needs no halo. */
export function createGrid(counts: Vector, haloWidth: number, collapsed: PerAxis<boolean>): Grid {
  const halo = vector((axis) => (collapsed[axis] ? 0 : haloWidth));
  const strides: [number, number, number] = [0, 0, 0];
  let extent = 1;
  for (const axis of AXES.filter((candidate) => !collapsed[candidate])) {
    strides[axis] = extent;
    extent = roundUp(extent * (counts[axis] + 2 * haloWidth), LINE);
  }
  const corner = AXES.reduce((total: number, axis) => total + halo[axis] * strides[axis], 0);
  const first = roundUp(corner, LINE);
  return { counts, halo, strides, first, length: roundUp(extent + first - corner, PAGE) + 3 * LINE };
}

export function displacement({ strides }: Grid, node: Vector): number {
  return node[0] * strides[0] + node[1] * strides[1] + node[2] * strides[2];
}

export const indexOf = (grid: Grid, node: Vector): number => grid.first + displacement(grid, node);
export const nodeCount = ({ counts }: Pick<Grid, 'counts'>): number => counts[0] * counts[1] * counts[2];

/** The nodes of the domain, and as many layers of the halo as asked. */
export function interior({ counts, halo }: Grid, layers = 0): Box {
  return {
    from: vector((axis) => 0 - Math.min(layers, halo[axis])),
    to: vector((axis) => counts[axis] + Math.min(layers, halo[axis])),
  };
}

/** Visits x fastest, z slowest: the order of a Snapshot's points. */
export function forEachNode({ from, to }: Box, visit: (node: Vector) => void): void {
  for (let k = from[2]; k < to[2]; k++) {
    for (let j = from[1]; j < to[1]; j++) {
      for (let i = from[0]; i < to[0]; i++) visit([i, j, k]);
    }
  }
}

/** Visits the nodes of `outer` that are not in `inner`, without walking through `inner`. */
export function forEachNodeBetween(outer: Box, inner: Box, visit: (node: Vector) => void): void {
  const inside = (index: number, axis: Axis): boolean => index >= inner.from[axis] && index < inner.to[axis];
  for (let k = outer.from[2]; k < outer.to[2]; k++) {
    for (let j = outer.from[1]; j < outer.to[1]; j++) {
      const hollow = inside(j, 1) && inside(k, 2);
      for (let i = outer.from[0]; i < outer.to[0]; i++) {
        if (hollow && inside(i, 0)) i = inner.to[0] - 1;
        else visit([i, j, k]);
      }
    }
  }
}

/** The nodes of a box, or those of them that `keep` accepts. */
export function spansOf(grid: Grid, box: Box = interior(grid), keep?: (node: Vector) => boolean): Spans {
  const spans: number[] = [];
  const append = (index: number, count: number): void => {
    const last = spans.length - 1;
    if (last > 0 && spans[last - 1] + spans[last] === index) spans[last] += count;
    else if (count > 0) spans.push(index, count);
  };
  if (keep) {
    forEachNode(box, (node) => keep(node) && append(indexOf(grid, node), 1));
  } else {
    const along = AXES.find((axis) => grid.strides[axis] === 1) ?? 0;
    const rowStarts = { from: box.from, to: vector((axis) => (axis === along ? box.from[axis] + 1 : box.to[axis])) };
    forEachNode(rowStarts, (node) => append(indexOf(grid, node), box.to[along] - box.from[along]));
  }
  return Int32Array.from(spans);
}
