/**
 * The local terms of the discrete-velocity BGK equations, in units in which the particle speed and the mean cell are 1:
 *
 *     R(f) = (feq - ft) / tt + (1 - lag / tt) F,    tt = tau + lag,    nu = tau / 3
 *     R(g) = (geq - gt) / (thermalTau + lag),       geq = (T / rho) feq,    kappa = thermalTau / 3
 *
 * Shrestha (2015), equations 4.8, 4.19 and 5.1. The stored variables ft and gt lag f and g by dt / 2, or by nothing.
 */
import { AXES, type Vector } from '../../../references/problem.js';
import { add, dot, type Expr, multiply, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { type Flow, flowOf, secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import { guoForce } from '../../streaming/flow/guo-force.js';
import type { FlowScheme } from '../../streaming/flow/scheme.js';
import { whole } from '../../streaming/flow/split.js';
import type { Population } from './steppers.js';

export const FORCES = {
  guo: guoForce,
  /** Siboni's equation 1: F_i = rho c_i.a / 6 on D2Q9, the same factor for every direction. */
  unweighted({ velocities }, { density }, acceleration) {
    const norm = velocities.reduce((total, [x]) => total + x * x, 0);
    return velocities.map((c) => ({ even: 0, odd: formula`${1 / norm} * ${density} * ${dot(c, acceleration)}` }));
  },
} as const satisfies Record<string, FlowScheme['force']>;

export interface Kinetics {
  readonly lattice: Lattice;
  readonly force: FlowScheme['force'];
  readonly tau: number;
  readonly lag: number;
  readonly acceleration: readonly Expr[];
  /** Given if a second population carries T, the temperature less its reference. */
  readonly heat?: { readonly tau: number; readonly buoyancy: Vector };
}

/** The populations of the flow, then those of heat. */
export function populationsOf({ lattice, heat }: Pick<Kinetics, 'lattice' | 'heat'>): Population[] {
  return (heat ? ['f', 'g'] : ['f']).flatMap((set) =>
    lattice.velocities.map((velocity, i) => ({ name: `${set}${i}`, velocity })),
  );
}

export interface Moments {
  readonly flow: Flow;
  readonly temperature: Expr;
  /** With buoyancy. */
  readonly acceleration: readonly Expr[];
}

export function momentsOf({ lattice, lag, heat, acceleration: given }: Kinetics, stored: readonly Expr[]): Moments {
  const temperature = sum(stored.slice(lattice.weights.length));
  const acceleration = AXES.map((axis) => add(given[axis], multiply(heat?.buoyancy[axis] ?? 0, temperature)));
  const gainInTwoLags = acceleration.map((component) => multiply(component, 2 * lag));
  return { flow: flowOf(lattice, stored, gainInTwoLags), temperature, acceleration };
}

/** geq = (T / rho) feq: the flow's equilibrium with T in the place of the density. */
export function heatEquilibrium(lattice: Lattice, temperature: Expr, velocity: readonly Expr[]): Expr[] {
  return secondOrderEquilibrium(lattice, { excess: temperature, density: temperature, velocity }).map(whole);
}

export function ratesOf(kinetics: Kinetics, stored: readonly Expr[]): Expr[] {
  const { lattice, tau, lag, heat } = kinetics;
  const { flow, temperature, acceleration } = momentsOf(kinetics, stored);
  const source = kinetics.force(lattice, flow, acceleration).map(whole);
  const rates = secondOrderEquilibrium(lattice, flow).map(
    (feq, i) => formula`(${whole(feq)} - ${stored[i]}) * ${1 / (tau + lag)} + ${tau / (tau + lag)} * ${source[i]}`,
  );
  if (!heat) return rates;
  const heatRates = heatEquilibrium(lattice, temperature, flow.velocity).map(
    (geq, i) => formula`(${geq} - ${stored[rates.length + i]}) * ${1 / (heat.tau + lag)}`,
  );
  return [...rates, ...heatRates];
}
