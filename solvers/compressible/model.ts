/**
 * A discrete velocity model of a two-dimensional ideal gas: df/dt + c.grad f = collision(f).
 * Speeds are in units of the model's velocity scale v, and temperature is R T / v^2, so that p = density temperature.
 */
import type { Vector } from '../../references/problem.js';
import { type Evaluator, evaluator } from '../kernel/evaluator.js';
import { add, divide, dot, type Expr, multiply, parameter, subtract } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';

export interface Flow<T extends Expr = Expr> {
  readonly density: T;
  readonly ux: T;
  readonly uy: T;
  readonly temperature: T;
}

/** A value for the relaxation of stress, and one for that of heat flux. */
export interface Pair {
  readonly stress: Expr;
  readonly heat: Expr;
}

export interface GasModel {
  readonly gamma: number;
  /** One for each population. A double-distribution model lists its velocities twice: for f, then for h. */
  readonly velocities: readonly Vector[];
  /** The mass and the total energy that a unit of each population carries. */
  readonly mass: readonly number[];
  readonly energy: readonly number[];
  equilibrium(flow: Flow): Expr[];
  /** Scales the departures from equilibrium, by one factor in stress and another in heat flux. Linear in the factors. */
  scale(departures: readonly Expr[], flow: Flow, factors: Pair): Expr[];
}

/** With one relaxation time, the Prandtl number is 1. */
export const scaleAlike: GasModel['scale'] = (departures, _, { stress }) =>
  departures.map((departure) => multiply(stress, departure));

/** Mass, the two components of momentum, and total energy, as weights of the populations. */
export function conservedWeights({ velocities, mass, energy }: GasModel): (readonly number[])[] {
  return [mass, ...[0, 1].map((axis) => mass.map((weight, i) => weight * velocities[i][axis])), energy];
}

export function flowOf(model: GasModel, populations: readonly Expr[]): Flow {
  const [density, momentumX, momentumY, energy] = conservedWeights(model).map((weights) => dot(weights, populations));
  const volume = divide(1, density);
  const [ux, uy] = [multiply(momentumX, volume), multiply(momentumY, volume)];
  return {
    density,
    ux,
    uy,
    temperature: formula`${model.gamma - 1} * (${energy} * ${volume} - 0.5 * (${ux}^2 + ${uy}^2))`,
  };
}

export const FLOW = ['density', 'ux', 'uy', 'temperature'] as const;
const compiled = new WeakMap<GasModel, Evaluator>();

/** The equilibrium of a flow given as numbers, compiled once for each model. */
export function equilibriumOf(model: GasModel, flow: Flow<number>): number[] {
  if (!compiled.has(model)) {
    const [density, ux, uy, temperature] = FLOW.map(parameter);
    compiled.set(model, evaluator(model.equilibrium({ density, ux, uy, temperature })));
  }
  const values = new Float64Array(model.velocities.length);
  compiled.get(model)?.evaluate([], { ...flow }, values);
  return Array.from(values);
}

export function departuresOf(model: GasModel, populations: readonly Expr[], flow: Flow): Expr[] {
  return model.equilibrium(flow).map((value, i) => subtract(populations[i], value));
}

/** The populations after a collision that keeps the given shares of their departure from equilibrium. */
export function relax(model: GasModel, populations: readonly Expr[], kept: (flow: Flow) => Pair): Expr[] {
  const flow = flowOf(model, populations);
  const remaining = model.scale(departuresOf(model, populations, flow), flow, kept(flow));
  return model.equilibrium(flow).map((value, i) => add(value, remaining[i]));
}

/** The right-hand side of the equations that are continuous in space and time. Viscosity is p times `relaxationTime`. */
export function collision(
  model: GasModel,
  populations: readonly Expr[],
  relaxationTime: Expr,
  prandtl: Expr = 1,
): Expr[] {
  const flow = flowOf(model, populations);
  const rate = divide(-1, relaxationTime);
  return model.scale(departuresOf(model, populations, flow), flow, { stress: rate, heat: multiply(prandtl, rate) });
}
