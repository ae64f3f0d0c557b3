/** The moments that a model needs for the Navier-Stokes equations, at random states and ratios of specific heats. */
import type { Vector } from '../../references/problem.js';
import { numberOf } from '../kernel/expression.js';
import { maxwellianMoment, momentResidual } from '../lattices/moments.js';
import type { Identity } from '../solver.js';
import { collision, conservedWeights, type Flow, type GasModel } from './model.js';

type Residual = (model: GasModel, flow: Flow<number>, equilibrium: readonly number[]) => number;

const gaussian = ({ density, ux, uy, temperature }: Flow<number>, exponents: Vector): number =>
  density * maxwellianMoment([ux, uy, 0], temperature, exponents);

function weighted(
  model: GasModel,
  weights: readonly number[],
  f: readonly number[],
  degree: number,
  expected: (exponents: Vector) => number,
): number {
  return momentResidual(
    { velocities: model.velocities, dimensions: 2 },
    f.map((value, i) => weights[i] * value),
    degree,
    expected,
  );
}

const RESIDUALS: Readonly<Record<string, Residual>> = {
  'the equilibrium has Maxwellian moments of mass to degree 3': (model, flow, f) =>
    weighted(model, model.mass, f, 3, (exponents) => gaussian(flow, exponents)),
  'the equilibrium has Maxwellian moments of energy to degree 2': (model, flow, f) =>
    weighted(model, model.energy, f, 2, ([m, n]) => {
      const internal = (1 / (model.gamma - 1) - 1) * flow.temperature;
      return (gaussian(flow, [m + 2, n, 0]) + gaussian(flow, [m, n + 2, 0])) / 2 + internal * gaussian(flow, [m, n, 0]);
    }),
  'a collision changes no conserved quantity': (model, _, f) => {
    const change = collision(
      model,
      f.map((value, i) => value * (1 + 0.01 * Math.sin(i))),
      1,
      0.7,
    ).map(numberOf);
    return Math.max(...conservedWeights(model).map((weights) => weighted(model, weights, change, 0, () => 0)));
  },
};

export function modelIdentities(modelOf: (gamma: number) => GasModel, temperature: number): Identity[] {
  return Object.entries(RESIDUALS).map(([name, residual]) => ({
    name,
    inputs: 5,
    residual([a, b, c, d, e]) {
      const model = modelOf(1.6 + 0.4 * a);
      const flow = { density: 1 + 0.5 * b, ux: 0.5 * c, uy: 0.5 * d, temperature: temperature * (1 + 0.3 * e) };
      return residual(model, flow, model.equilibrium(flow).map(numberOf));
    },
  }));
}
