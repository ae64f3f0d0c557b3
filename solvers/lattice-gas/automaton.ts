/** One step: interact, collide by table, reverse at solid sites, force, heat or cool at the walls, and stream. */
import type { LatticeGasPhysics, Problem } from '../../references/problem.js';
import { insideBodies } from '../bodies.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import { Divergence } from '../solver.js';
import { forcing } from './force.js';
import { CHARGE_UNITS, CHARGES, chargeTable, type Gas, redirected, type Table, turned } from './gas.js';
import { drawSites } from './initial-state.js';
import { type Lattice, latticeOf, positionOf, REACH, siteAt } from './lattice.js';
import { type Random, seededRandom } from './random.js';
import { streaming } from './streaming.js';
import { thermostat } from './thermostat.js';

export interface Automaton {
  readonly lattice: Lattice;
  /** After streaming. Laid out as `siteAt` says, as is `solid`. */
  readonly sites: Uint16Array;
  readonly solid: Uint8Array;
  /** Throws a Divergence if the force is more than the gas can take. */
  step(): void;
  /** Each of CHARGES, summed over the fluid. */
  totals(): number[];
  /**
   * The heat that has crossed a unit length of the walls upwards so far, as the mean of the two. Like the density, it is
   * counted by the site, whose area is sqrt(3)/2.
   */
  heat?(): number;
  quantities?(): Record<string, number>;
}

/** A full generator at every site would cost more than the rest of the step, so it only seeds a congruential one for each row. */
function collide(
  lattice: Lattice,
  { choices, outcomes }: Table,
  from: Uint16Array,
  to: Uint16Array,
  random: Random,
): void {
  const { columns, stride } = lattice;
  for (let first = REACH; first < from.length; first += stride) {
    let noise = random.bits() | 0;
    const end = (first + columns) | 0;
    for (let site = first; site < end; site++) {
      noise = (Math.imul(noise, 1664525) + 1013904223) | 0;
      to[site] = outcomes[(Math.imul(from[site], choices) + (Math.imul(noise >>> 8, choices) >>> 24)) | 0];
    }
  }
}

function solidSites(problem: Problem, lattice: Lattice): Int32Array {
  const { rows, columns, wallRows } = lattice;
  const inside = insideBodies(problem);
  const found: number[] = [];
  for (let row = 0; row < rows; row++) {
    const inWall = row < wallRows || row >= rows - wallRows;
    for (let column = 0; column < columns; column++)
      if (inWall || inside?.(positionOf(lattice, row, column))) found.push(siteAt(lattice, row, column));
  }
  return Int32Array.from(found);
}

export function createAutomaton(gas: Gas, problem: Problem<LatticeGasPhysics>): Automaton {
  const lattice = latticeOf(problem);
  const { rows, columns, stride, wallRows } = lattice;
  const random = seededRandom(problem.seed ?? 0);
  const sites = drawSites(gas, problem, lattice, random);
  const collided = new Uint16Array(sites.length);
  const solids = solidSites(problem, lattice);
  const solid = new Uint8Array(sites.length);
  for (const site of solids) solid[site] = 1;

  function totals(): number[] {
    const charges = chargeTable(gas);
    return CHARGES.map((_, k) => {
      let total = 0;
      for (let first = REACH; first < sites.length; first += stride)
        for (let site = first; site < first + columns; site++)
          if (!solid[site]) total += charges[sites[site] * CHARGES.length + k];
      return total;
    });
  }

  const tables = gas.collisions();
  const reversed = redirected(gas.channels, (direction) => turned(direction, 3));
  const interaction = gas.interaction?.(problem.physics, lattice, random);
  const stream = streaming(lattice, gas.channels, collided, sites);
  const acceleration = problem.force?.acceleration;
  const push =
    typeof acceleration === 'object' &&
    forcing(gas, acceleration, totals()[0] * CHARGE_UNITS[0], { lattice, solid, random });
  const [below, above] = problem.boundaries[1].map((side, high) =>
    side.kind === 'wall' && typeof side.temperature === 'number'
      ? thermostat(lattice, high ? rows - wallRows - REACH : wallRows, side.temperature, random)
      : undefined,
  );
  let heat = 0;
  return {
    lattice,
    sites,
    solid,
    totals,
    heat: below && above && ((): number => (heat * ROW_HEIGHT) / (2 * columns)),
    quantities: interaction && ((): Record<string, number> => interaction.quantities(sites)),
    step(): void {
      interaction?.apply(sites);
      for (let stage = 0; stage < tables.length; stage++)
        collide(lattice, tables[stage], stage ? collided : sites, collided, random);
      for (let k = 0; k < solids.length; k++) collided[solids[k]] = reversed[sites[solids[k]]];
      if (push && !push(collided))
        throw new Divergence('the force is more than the gas can take: no particle is left to turn');
      heat += (below?.(collided) ?? 0) - (above?.(collided) ?? 0);
      stream();
    },
  };
}
