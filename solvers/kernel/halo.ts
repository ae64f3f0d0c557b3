/** Fills the halo of arrays that kernels read through a stencil. */
import { AXES, type Axis, type PerAxis, type Vector, vector } from '../../references/problem.js';
import { forEachNodeBetween, interior } from './grid.js';
import { linkList, type Term } from './links.js';
import type { Machine } from './machine.js';

/** A node in the halo of one side. */
export interface Ghost {
  readonly node: Vector;
  readonly axis: Axis;
  /** 0 is the low side, 1 the high side. */
  readonly side: 0 | 1;
  /** 0 is the layer next to the domain. */
  readonly layer: number;
  /** The node in line with it, `depth` layers inside the domain. `inside(layer)` is its mirror image. */
  inside(depth: number): Vector;
}

export interface LinearValue {
  readonly terms: readonly Term[];
  readonly constant?: number;
}

/** The value of an array at a ghost node, from nodes of the domain; `undefined` leaves it alone. */
export type GhostRule = (array: string, ghost: Ghost) => LinearValue | undefined;

export const wrap = (index: number, count: number): number => ((index % count) + count) % count;

/** Periodic axes wrap; the others follow the rule. Axes are filled in turn, so edges and corners are filled too. */
export function compileHalo(
  machine: Machine,
  arrays: readonly string[],
  periodic: PerAxis<boolean>,
  rule?: GhostRule,
): () => void {
  const { counts, halo } = machine.grid;
  const whole = interior(machine.grid, Number.POSITIVE_INFINITY);
  const filledUpTo = (last: number): ReturnType<typeof interior> => ({
    from: vector((axis) => (axis <= last ? whole.from[axis] : 0)),
    to: vector((axis) => (axis <= last ? whole.to[axis] : counts[axis])),
  });
  const passes = AXES.filter((axis) => halo[axis] > 0).map((axis) => {
    const links = linkList();
    for (const array of arrays) {
      forEachNodeBetween(filledUpTo(axis), filledUpTo(axis - 1), (node) => {
        const at = (index: number): Vector => vector((other) => (other === axis ? index : node[other]));
        const side = node[axis] < 0 ? 0 : 1;
        const layer = side === 0 ? -1 - node[axis] : node[axis] - counts[axis];
        const inside = (depth: number): Vector => at(side === 0 ? depth : counts[axis] - 1 - depth);
        const value: LinearValue | undefined = periodic[axis]
          ? { terms: [[machine.address(array, at(wrap(node[axis], counts[axis]))), 1]] }
          : rule?.(array, { node, axis, side, layer, inside });
        if (value) links.add(machine.address(array, node), value.terms, value.constant);
      });
    }
    return machine.compileLinks(links);
  });
  return () => {
    for (const pass of passes) pass();
  };
}
