/** The moment conditions that make an isothermal scheme a Navier-Stokes solver. */
import { type Vector, vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { Lattice } from '../../lattices/lattice.js';
import { maxwellianMoment, momentResidual, weightsAreGaussian } from '../../lattices/moments.js';
import type { Identity } from '../../solver.js';
import type { Flow } from './equilibrium.js';
import type { FlowScheme } from './scheme.js';
import { whole } from './split.js';

export function flowIdentities(scheme: FlowScheme, lattice: Lattice): Identity[] {
  const vectorOf = (random: readonly number[]): Vector =>
    vector((axis) => (axis < lattice.dimensions ? 0.3 * random[axis] : 0));
  const stateOf = ([density, ...velocity]: readonly number[]): Flow & { density: number; velocity: Vector } => ({
    excess: 0.3 * density,
    density: 1 + 0.3 * density,
    velocity: vectorOf(velocity),
  });
  return [
    weightsAreGaussian(lattice, 5, 1 / 3),
    {
      name: `${lattice.name} equilibrium has Maxwellian moments to degree 2`,
      inputs: 4,
      residual(random): number {
        const flow = stateOf(random);
        const populations = scheme
          .equilibrium(lattice, flow)
          .map((part, i) => numberOf(whole(part)) + lattice.weights[i]);
        return momentResidual(
          lattice,
          populations,
          2,
          (exponents) => flow.density * maxwellianMoment(flow.velocity, 1 / 3, exponents),
        );
      },
    },
    {
      name: `${lattice.name} force has the moments 0, F and uF + Fu`,
      inputs: 7,
      residual(random): number {
        const [flow, a] = [stateOf(random), vectorOf(random.slice(4))];
        const source = scheme.force(lattice, flow, a).map((part) => numberOf(whole(part)));
        // These are the derivatives of the Maxwellian's moments along a; a central difference is exact at degree 2.
        const shifted = (sign: number, exponents: Vector): number =>
          maxwellianMoment(
            vector((axis) => flow.velocity[axis] + sign * a[axis]),
            1 / 3,
            exponents,
          );
        return momentResidual(
          lattice,
          source,
          2,
          (exponents) => (flow.density * (shifted(1, exponents) - shifted(-1, exponents))) / 2,
        );
      },
    },
    ...(scheme.collision.identities?.(lattice) ?? []),
  ];
}
