/** The moment conditions that make an isothermal scheme a Navier-Stokes solver. */
import { AXES, type Vector, vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { Lattice } from '../../lattices/lattice.js';
import { maxwellianMoment, momentResidual, weightsAreGaussian } from '../../lattices/moments.js';
import type { Identity } from '../../solver.js';
import type { Flow } from './equilibrium.js';
import { collideFlow, type FlowScheme } from './scheme.js';
import { whole } from './split.js';

/** In moments alone: the stress gains S - R (stress - equilibrium + S/2), with R the bulk rate on the trace and the shear rate on the rest. */
function stressResidual(scheme: FlowScheme, lattice: Lattice, shear: number, a: Vector, f: readonly number[]): number {
  const rates = scheme.collision.rates(shear);
  const flow = scheme.moments(lattice, f, a);
  const [source, equilibrium] = [scheme.force(lattice, flow, a), scheme.equilibrium(lattice, flow)].map((parts) =>
    parts.map((part) => numberOf(whole(part))),
  );
  const departure = f.map((value, i) => value - equilibrium[i] + source[i] / 2);
  const removed = collideFlow(scheme, lattice, rates, f, a).map((after, i) => f[i] + source[i] - numberOf(after));
  const axes = AXES.slice(0, lattice.dimensions);
  const stress = (values: readonly number[], p: number, q: number): number =>
    lattice.velocities.reduce((total, c, i) => total + c[p] * c[q] * values[i], 0);
  const meanTrace = axes.reduce((total: number, p) => total + stress(departure, p, p), 0) / axes.length;
  const expected = (p: number, q: number): number =>
    rates.shear * stress(departure, p, q) + (p === q ? (rates.bulk - rates.shear) * meanTrace : 0);
  return Math.max(...axes.flatMap((p) => axes.map((q) => Math.abs(stress(removed, p, q) - expected(p, q)))));
}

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
          (exponents) => flow.density * maxwellianMoment(flow.velocity, lattice.soundSpeedSquared ?? 1 / 3, exponents),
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
    {
      name: `${lattice.name} collision relaxes the stress, and its force term, at the stated rates`,
      inputs: 4 + lattice.weights.length,
      residual: ([rate, ...random]) =>
        stressResidual(
          scheme,
          lattice,
          1 + 0.6 * rate,
          vectorOf(random),
          random.slice(3).map((value, i) => 0.3 * value * lattice.weights[i]),
        ),
    },
    ...(scheme.collision.identities?.(lattice) ?? []),
  ];
}
