/** The part of a departure from equilibrium that Navier-Stokes sees: its Hermite moments of degree 2 and 3. */
import type { Vector } from '../../../references/problem.js';
import { dot, type Expr } from '../../kernel/expression.js';
import type { Lattice } from '../../lattices/lattice.js';
import { exponentsUpTo } from '../../lattices/moments.js';
import { moment } from '../multispeed/particles.js';
import { THETA0 } from './lattice.js';

/** Orthonormal under the weights. */
function hermite(c: Vector, exponents: Vector): number {
  return exponents.reduce((product, degree, axis) => {
    const x = c[axis] / Math.sqrt(THETA0);
    return product * [1, x, (x * x - 1) / Math.SQRT2, (x * (x * x - 3)) / Math.sqrt(6)][degree];
  }, 1);
}

export function hydrodynamicPart(particles: Lattice, departure: readonly Expr[]): Expr[] {
  const kinds = exponentsUpTo(3, 3).filter(([i, j, k]) => i + j + k >= 2);
  const moments = kinds.map((exponents) => moment(particles, departure, (c) => hermite(c, exponents)));
  return particles.velocities.map((c, i) =>
    dot(
      kinds.map((exponents) => particles.weights[i] * hermite(c, exponents)),
      moments,
    ),
  );
}
