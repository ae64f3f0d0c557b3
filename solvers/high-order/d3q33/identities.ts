/** The algebra on which the scheme's Navier-Stokes-Fourier limit rests. */
import type { Vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { Lattice } from '../../lattices/lattice.js';
import { basisIsOrthogonal } from '../../lattices/moment-basis.js';
import { exponentsUpTo, maxwellianMoment, momentResidual, monomial } from '../../lattices/moments.js';
import type { Identity } from '../../solver.js';
import { moment, squared } from '../multispeed/particles.js';
import type { MultispeedScheme } from '../multispeed/scheme.js';
import type { BasisMoment } from './basis.js';

export function d3q33Identities(
  lattice: Lattice,
  basis: readonly BasisMoment[],
  equilibrium: MultispeedScheme['equilibrium'],
): Identity[] {
  const count = lattice.velocities.length;
  return [
    basisIsOrthogonal(
      lattice,
      basis.map(({ at, norm }) => ({ kind: 'even', row: lattice.velocities.map(at), norm: norm / count })),
    ),
    {
      name: 'the equilibrium has the moments of a Maxwellian to degree 3, and those of c^2 c c',
      inputs: 5,
      residual([a, x, y, z, b]): number {
        const [density, temperature] = [1 + a / 2, 0.4 + b / 10];
        const velocity: Vector = [x / 3, y / 3, z / 3];
        const f = equilibrium(lattice, { density, velocity, temperature }).map(numberOf);
        const expected = (exponents: Vector): number => density * maxwellianMoment(velocity, temperature, exponents);
        const contracted = exponentsUpTo(2, 3).map(
          ([i, j, k]) =>
            numberOf(moment(lattice, f, (c) => squared(c) * monomial(c, [i, j, k]))) -
            (expected([i + 2, j, k]) + expected([i, j + 2, k]) + expected([i, j, k + 2])),
        );
        return Math.max(momentResidual(lattice, f, 3, expected), ...contracted.map(Math.abs));
      },
    },
  ];
}
