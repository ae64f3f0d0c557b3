/**
 * A body force, as particles mirrored in the plane normal to it, which keeps their mass and energy. Each step turns as
 * many as give the whole gas the momentum that is due, and carries the remainder over.
 *
 * The papers try sites at random, which makes the force proportional to d (1 - d) and leaves its size to be measured. Here a
 * site is drawn in proportion to its mass, and the next particle along its row that can turn does: a true acceleration.
 * It does no work, so the energy of the flow that it drives comes out of the heat.
 */
import type { Vector } from '../../references/problem.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import { CHARGE_UNITS, CHARGES, chargeTable, exchange, type Gas } from './gas.js';
import { fluidRows, type Lattice, REACH } from './lattice.js';
import type { Random } from './random.js';

/** For x and y: the momentum that one turn gives, and the directions that it leads from and to. */
const TURNS = [
  { gain: 1, from: [2, 4], to: [1, 5] },
  { gain: 2 * ROW_HEIGHT, from: [5, 4], to: [1, 2] },
];

/** The function that it returns gives false if row after row had no particle left to turn. */
export function forcing(
  gas: Gas,
  acceleration: Vector,
  totalMass: number,
  { lattice, solid, random }: { lattice: Lattice; solid: Uint8Array; random: Random },
): (sites: Uint16Array) => boolean {
  const { columns, stride, wallRows } = lattice;
  const charges = chargeTable(gas);
  const heaviest = gas.channels.reduce((total, { mass }) => total + mass, 0) / CHARGE_UNITS[0];
  const rings = gas.channels.flatMap(({ mass, speed, direction }, bit) =>
    mass * speed > 0 && direction === 0 ? bit : [],
  );
  const pushes = TURNS.map(({ gain, from, to }, axis) => {
    const [before, after] = (acceleration[axis] > 0 ? [from, to] : [to, from]).map((directions) =>
      rings.flatMap((first) => directions.map((direction) => 1 << (first + direction))),
    );
    return { before, after, rate: (Math.abs(acceleration[axis]) * totalMass) / gain, due: 0 };
  });

  function turnOne(sites: Uint16Array, before: readonly number[], after: readonly number[]): boolean {
    let first: number;
    let column: number;
    do {
      first = (wallRows + random.below(fluidRows(lattice))) * stride + REACH;
      column = random.below(columns);
    } while (solid[first + column] || random.below(heaviest) >= charges[sites[first + column] * CHARGES.length]);
    const [onward, start] = [random.below(2) ? 1 : columns - 1, random.below(before.length)];
    for (let tried = 0; tried < columns; tried++, column = (column + onward) % columns) {
      const state = solid[first + column] ? 0 : sites[first + column];
      for (let turn = start; turn < start + before.length; turn++) {
        const k = turn % before.length;
        if (!(state & before[k]) || state & after[k]) continue;
        sites[first + column] = exchange(state, before[k], after[k]);
        return true;
      }
    }
    return false;
  }

  return (sites) =>
    pushes.every((push) => {
      let misses = 0;
      for (push.due += push.rate; push.due >= 1 && misses < lattice.rows; ) {
        if (turnOne(sites, push.before, push.after)) push.due--;
        else misses++;
      }
      return push.due < 1;
    });
}
