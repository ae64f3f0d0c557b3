/** The algebra on which the scheme's Navier-Stokes-Fourier limit rests. */
import { numberOf } from '../../kernel/expression.js';
import { maxwellianMoment, momentResidual, weightsAreGaussian } from '../../lattices/moments.js';
import type { Identity } from '../../solver.js';
import { momentsOf } from './equilibrium.js';
import { D2Q37, PARTICLES } from './lattice.js';
import { collideGas, type GasScheme } from './scheme.js';

/** Mass, momentum and energy. */
function conserved(f: readonly number[]): number[] {
  const { density, velocity, temperature } = momentsOf(f);
  const [rho, u, v, T] = [density, ...velocity, temperature].map(numberOf);
  return [rho, rho * u, rho * v, rho * (T + (u * u + v * v) / 2)];
}

export function gasIdentities(scheme: GasScheme): Identity[] {
  return [
    weightsAreGaussian({ ...D2Q37, velocities: PARTICLES }, 9, 1),
    {
      name: 'the equilibrium has the moments of a Maxwellian to degree 4',
      inputs: 4,
      residual([a, b, c, d]): number {
        const [density, u, v, temperature] = [1 + a / 2, b / 2, c / 2, 1 + d / 2];
        const f = scheme.equilibrium({ density, velocity: [u, v], temperature }).map(numberOf);
        const expected = (exponents: readonly [number, number, number]): number =>
          density * maxwellianMoment([u, v, 0], temperature, exponents);
        return momentResidual({ dimensions: 2, velocities: PARTICLES }, f, 4, expected);
      },
    },
    {
      name: 'a collision adds exactly the momentum and the work of the force',
      inputs: 3 + PARTICLES.length,
      residual([a, b, c, ...noise]): number {
        const [gx, gy] = [a / 10, b / 10];
        const f = D2Q37.weights.map((weight, i) => weight * (1 + noise[i] / 2));
        const collided = collideGas(scheme, { law: 'constant', value: 1 + 0.9 * c }, f, [gx, gy]).map(numberOf);
        const [before, after] = [f, collided].map(conserved);
        const work = (gx * (before[1] + after[1]) + gy * (before[2] + after[2])) / 2;
        const gains = [0, before[0] * gx, before[0] * gy, work];
        return Math.max(...gains.map((gain, index) => Math.abs(after[index] - before[index] - gain)));
      },
    },
  ];
}
