/**
 * WENO5 advection by the three-stage strong-stability-preserving Runge-Kutta method, with an implicit collision in each
 * stage. A collision keeps the flow, so the implicit step is solved in closed form. Its tableau has the stage times of
 * the explicit one, is of second order and L-stable, and ends on its last stage. So the step is free of the relaxation
 * time: at 0 the scheme is a kinetic flux splitting of the Euler equations, and near 0 it has the right viscous fluxes.
 */
import { add, divide, type Expr, load, multiply, parameter, subtract } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import type { Kernel } from '../kernel/kernel.js';
import { type Flow, type GasModel, type Pair, relax } from './model.js';
import { advection, populationArray, populationsOf, type Scheme, writing } from './scheme.js';
import { weno5 } from './weno.js';

/** Stage s is f - dt sum ADVECTION[s][k] (c.grad of the stage before k) + dt sum COLLISION[s][k] (collision at k). */
const ADVECTION = [[1], [1 / 4, 1 / 4], [1 / 6, 1 / 6, 2 / 3]];
const COLLISION = [[1], [0, 1 / 2], [-1, 1, 1]];

/** `constant` takes the parameter `viscosity`, `pressure` takes `relaxationTime`, and both take `prandtl`. */
export type ViscosityLaw = 'inviscid' | 'constant' | 'pressure';

const timeStep = parameter('timeStep');
/** What is known of a later stage so far. */
const partialSum =
  (stage: number) =>
  (i: number): string =>
    `sum${stage}.${i}`;

function keptAfter(duration: Expr, law: ViscosityLaw, { density, temperature }: Flow): Pair {
  if (law === 'inviscid') return { stress: 0, heat: 0 };
  const time =
    law === 'pressure' ? parameter('relaxationTime') : divide(parameter('viscosity'), multiply(density, temperature));
  return {
    stress: formula`${time} / (${time} + ${duration})`,
    heat: formula`${time} / (${time} + ${parameter('prandtl')} * ${duration})`,
  };
}

function stageKernel(model: GasModel, outflows: readonly Expr[], law: ViscosityLaw, stage: number): Kernel {
  const f = populationsOf(model);
  const advected = (target: number): Expr[] =>
    outflows.map((outflow, i) => {
      const known = stage === 0 ? f[i] : load(partialSum(target)(i));
      return formula`${known} - ${ADVECTION[target][stage]} * ${timeStep} * ${outflow}`;
    });
  const [before, weight] = [advected(stage), COLLISION[stage][stage]];
  const after = relax(model, before, (flow) => keptAfter(multiply(weight, timeStep), law, flow));
  const later = [1, 2].filter((target) => target > stage);
  const sums = later.flatMap((target) => {
    // Without viscosity only the conserved moments of a sum matter, and a collision has none.
    const share = law === 'inviscid' ? 0 : COLLISION[target][stage] / weight;
    return writing(
      partialSum(target),
      advected(target).map((value, i) => add(value, multiply(share, subtract(after[i], before[i])))),
    );
  });
  return [...writing(populationArray, after), ...sums];
}

export function implicitExplicitScheme(law: ViscosityLaw): Scheme {
  return {
    reach: 3,
    reconstruct: weno5,
    scratch: ['sum1', 'sum2'],
    stages: (model, axes) =>
      [0, 1, 2].flatMap((stage) => ['faces' as const, stageKernel(model, advection(model, axes), law, stage)]),
  };
}
