/** Moments of populations, and those of the Maxwellian that they should equal. */
import type { Vector } from '../../references/problem.js';
import type { Identity } from '../solver.js';
import type { Lattice } from './lattice.js';

/** The exponents (a, b, c) of every monomial cx^a cy^b cz^c up to a total degree, lowest degree first. */
export function exponentsUpTo(degree: number, dimensions: 2 | 3): Vector[] {
  const exponents: Vector[] = [];
  for (let total = 0; total <= degree; total++) {
    for (let c = 0; c <= (dimensions === 3 ? total : 0); c++) {
      for (let b = 0; b <= total - c; b++) exponents.push([total - b - c, b, c]);
    }
  }
  return exponents;
}

export const monomial = (c: Vector, exponents: Vector): number =>
  c[0] ** exponents[0] * c[1] ** exponents[1] * c[2] ** exponents[2];

/** The moment of a Gaussian of unit mass, with mean `velocity` and variance `temperature` along each axis. */
export function maxwellianMoment(velocity: Vector, temperature: number, exponents: Vector): number {
  const along = (mean: number, order: number): number =>
    order <= 0 ? 1 : mean * along(mean, order - 1) + (order - 1) * temperature * along(mean, order - 2);
  return exponents.reduce((product, order, axis) => product * along(velocity[axis], order), 1);
}

/** The largest departure of the populations' moments, up to a degree, from those expected. */
export function momentResidual(
  { velocities, dimensions }: Pick<Lattice, 'velocities' | 'dimensions'>,
  populations: readonly number[],
  degree: number,
  expected: (exponents: Vector) => number,
): number {
  const departures = exponentsUpTo(degree, dimensions).map(
    (exponents) =>
      velocities.reduce((total, c, i) => total + monomial(c, exponents) * populations[i], 0) - expected(exponents),
  );
  return Math.max(...departures.map(Math.abs));
}

export function weightsAreGaussian(lattice: Lattice, degree: number, temperature: number): Identity {
  return {
    name: `${lattice.name} weights have Gaussian moments to degree ${degree}`,
    inputs: 0,
    residual: () =>
      momentResidual(lattice, lattice.weights, degree, (exponents) =>
        maxwellianMoment([0, 0, 0], temperature, exponents),
      ),
  };
}
