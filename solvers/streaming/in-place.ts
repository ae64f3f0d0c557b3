/**
 * Streaming in place with one copy of the populations (the AA pattern). A node writes each outgoing population into
 * the slot from which it read the reverse one, so nodes never touch each other's slots and may run in any order.
 * Even steps stay at the node; odd steps read from the neighbours and write to them.
 */
import { vector } from '../../references/problem.js';
import { HERE, type Load, load } from '../kernel/expression.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Parity, PopulationSet, Populations } from './model.js';

export const nextParity = (parity: Parity): Parity => (parity === 0 ? 1 : 0);

export function arraysOf(sets: readonly PopulationSet[]): string[] {
  return sets.flatMap(({ name, lattice }) => lattice.velocities.map((_, direction) => `${name}${direction}`));
}

const upstream = ({ lattice }: PopulationSet, direction: number): Load['offset'] =>
  vector((axis) => 0 - lattice.velocities[direction][axis]);

/** Where a node finds a population before the collision of a step that begins at `parity`. */
export function incomingSlot(set: PopulationSet, direction: number, parity: Parity): Load {
  return parity === 0
    ? load(`${set.name}${direction}`)
    : load(`${set.name}${set.lattice.opposite[direction]}`, upstream(set, direction));
}

/** Where it leaves a population after that collision. */
export function outgoingSlot(set: PopulationSet, direction: number, parity: Parity): Load {
  return incomingSlot(set, set.lattice.opposite[direction], parity);
}

export function incomingPopulations(sets: readonly PopulationSet[], parity: Parity): Load[][] {
  return sets.map((set) => set.lattice.velocities.map((_, direction) => incomingSlot(set, direction, parity)));
}

/** Collision and streaming in one pass. Reverse directions are written together, since they share most terms. */
export function stepKernel(
  sets: readonly PopulationSet[],
  collide: (populations: Populations) => Populations,
  parity: Parity,
): Kernel {
  const collided = collide(incomingPopulations(sets, parity));
  return sets.flatMap((set, index) =>
    [...new Set(set.lattice.opposite.flatMap((reverse, direction) => [direction, reverse]))].map((direction) => {
      const { array, offset } = outgoingSlot(set, direction, parity);
      return { array, offset, value: collided[index][direction] };
    }),
  );
}

/** The same step as two stages over plain arrays, collision and then streaming: the form that linear analysis takes. */
export function stepStages(
  sets: readonly PopulationSet[],
  collide: (populations: Populations) => Populations,
): Kernel[] {
  const collided = collide(incomingPopulations(sets, 0)).flat();
  const arrays = arraysOf(sets);
  const offsets = sets.flatMap((set) => set.lattice.velocities.map((_, direction) => upstream(set, direction)));
  return [
    arrays.map((array, index) => ({ array, offset: HERE, value: collided[index] })),
    arrays.map((array, index) => ({ array, offset: HERE, value: load(array, offsets[index]) })),
  ];
}
