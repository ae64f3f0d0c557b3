/** Fills the halo of arrays that kernels read through a stencil. */
import { AXES, type Axis, type PerAxis, type Vector, vector } from '../../references/problem.js';
import { HERE } from './expression.js';
import { displacement, forEachNodeBetween, interior } from './grid.js';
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

const moved = (node: Vector, axis: Axis, index: number): Vector => [
  axis === 0 ? index : node[0],
  axis === 1 ? index : node[1],
  axis === 2 ? index : node[2],
];

/** Periodic axes wrap; the others follow the rule. Axes are filled in turn, so edges and corners are filled too. */
export function compileHalo(
  machine: Machine,
  arrays: readonly string[],
  periodic: PerAxis<boolean>,
  rule?: GhostRule,
): () => void {
  const { counts, halo, strides } = machine.grid;
  const whole = interior(machine.grid, Number.POSITIVE_INFINITY);
  const filledUpTo = (last: number): ReturnType<typeof interior> => ({
    from: vector((axis) => (axis <= last ? whole.from[axis] : 0)),
    to: vector((axis) => (axis <= last ? whole.to[axis] : counts[axis])),
  });
  const passes = AXES.filter((axis) => halo[axis] > 0).map((axis) => {
    const ghosts: Ghost[] = [];
    forEachNodeBetween(filledUpTo(axis), filledUpTo(axis - 1), (node) => {
      const side = node[axis] < 0 ? 0 : 1;
      const layer = side === 0 ? -1 - node[axis] : node[axis] - counts[axis];
      const inside = (depth: number): Vector => moved(node, axis, side === 0 ? depth : counts[axis] - 1 - depth);
      ghosts.push({ node, axis, side, layer, inside });
    });
    const places = ghosts.map(({ node }) => displacement(machine.grid, node));
    const across = ghosts.map(({ node }) => (wrap(node[axis], counts[axis]) - node[axis]) * strides[axis]);
    const links = linkList();
    for (const array of arrays) {
      const origin = machine.address(array, HERE);
      for (let index = 0; index < ghosts.length; index++) {
        const target = origin + places[index];
        if (periodic[axis]) links.copy(target, target + across[index]);
        const value = periodic[axis] ? undefined : rule?.(array, ghosts[index]);
        if (value) links.add(target, value.terms, value.constant);
      }
    }
    return machine.compileLinks(links);
  });
  return () => {
    for (const pass of passes) pass();
  };
}
