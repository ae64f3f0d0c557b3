/** Draws the first bits from the equilibrium of the Problem's initial state. */
import type { LatticeGasPhysics, Problem, Vector } from '../../references/problem.js';
import { memoised } from '../memo.js';
import type { Fluid, Gas } from './gas.js';
import { type Lattice, positionOf, siteAt } from './lattice.js';
import type { Random } from './random.js';

export function fluidAt({ physics, initial }: Problem<LatticeGasPhysics>, point: Vector): Fluid {
  const { density = physics.density, ux = 0, uy = 0, temperature, concentration = 0 } = initial(point);
  return {
    density,
    ux,
    uy,
    temperature: physics.rules === 'thermal' ? (temperature ?? physics.temperature) : 0,
    concentration,
  };
}

/** The chance of each bit, or why there is none. */
export function chancesOf(gas: Gas, fluid: Fluid): readonly number[] | string {
  const chances = gas.occupancies(fluid);
  if (chances?.every((chance) => chance >= 0 && chance <= 1)) return chances;
  const given = Object.entries(fluid).flatMap(([name, value]) =>
    value === 0 ? [] : `${name} ${Number(value.toPrecision(3))}`,
  );
  return `with at most one particle in a state, the gas has no equilibrium at ${given.join(', ') || 'density 0'}`;
}

const isSame = (a: Fluid, b: Fluid): boolean =>
  a.density === b.density &&
  a.ux === b.ux &&
  a.uy === b.uy &&
  a.temperature === b.temperature &&
  a.concentration === b.concentration;

/**
 * Each row draws each bit from a shuffled ladder of thresholds, so that a uniform row holds its due number of particles to
 * within one. Independent draws would leave the density of 48 x 48 sites uncertain by 1%, for the whole run.
 */
export function drawSites(
  gas: Gas,
  problem: Problem<LatticeGasPhysics>,
  lattice: Lattice,
  random: Random,
): Uint16Array {
  const { rows, columns, stride, wallRows } = lattice;
  const sites = new Uint16Array(rows * stride);
  const solve = memoised((fluid: Fluid) => chancesOf(gas, fluid));
  const ladder = Int32Array.from({ length: columns }, (_, rung) => rung);
  let last: { fluid: Fluid; chances: readonly number[] } | undefined;
  for (let row = 0; row < rows; row++) {
    const nearestFluid = Math.min(Math.max(row, wallRows), rows - 1 - wallRows);
    const wanted = Array.from({ length: columns }, (_, column) => {
      const fluid = fluidAt(problem, positionOf(lattice, nearestFluid, column));
      if (last && isSame(last.fluid, fluid)) return last.chances;
      const chances = solve(fluid);
      if (typeof chances === 'string') throw new RangeError(chances);
      last = { fluid, chances };
      return chances;
    });
    const first = siteAt(lattice, row, 0);
    for (let bit = 0; bit < gas.channels.length; bit++) {
      const offset = random.uniform();
      for (let column = 0; column < columns; column++) {
        const other = column + random.below(columns - column);
        const rung = ladder[other];
        ladder[other] = ladder[column];
        ladder[column] = rung;
        if (rung + offset < wanted[column][bit] * columns) sites[first + column] |= 1 << bit;
      }
    }
  }
  return sites;
}
