/**
 * The moments and the second-order equilibrium of an isothermal flow.
 * Populations are stored less their weights, f_i - w_i, so that a slow flow loses no digits to the fluid at rest.
 */
import { AXES } from '../../../references/problem.js';
import { add, dot, type Expr, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Split } from './split.js';

export interface Flow {
  /** Density less 1. */
  readonly excess: Expr;
  readonly density: Expr;
  readonly velocity: readonly Expr[];
}

/** The velocity includes half a step of the acceleration, which makes it second order in time. */
export function flowOf({ velocities, opposite }: Lattice, f: readonly Expr[], acceleration: readonly Expr[]): Flow {
  const pairs = opposite.flatMap((reverse, i) => (i <= reverse ? [[i, reverse]] : []));
  const excess = sum(pairs.map(([i, reverse]) => (i === reverse ? f[i] : add(f[i], f[reverse]))));
  const density = add(1, excess);
  const differences = pairs.map(([i, reverse]) => subtract(f[i], f[reverse]));
  const velocity = AXES.map((axis) => {
    const momentum = dot(
      pairs.map(([i]) => velocities[i][axis]),
      differences,
    );
    return formula`${momentum} * (1 / ${density}) + ${acceleration[axis]} * 0.5`;
  });
  return { excess, density, velocity };
}

/** feq_i = w_i rho (1 + 3 c.u + 4.5 (c.u)^2 - 1.5 u^2), less w_i. */
export function secondOrderEquilibrium(
  { velocities, weights }: Lattice,
  { excess, density: rho, velocity: u }: Flow,
): Split[] {
  const isotropic = formula`${excess} - 1.5 * ${rho} * ${dot(u, u)}`;
  return velocities.map((c, i) => {
    const [w, cu] = [weights[i], dot(c, u)];
    return {
      even: formula`${w} * ${isotropic} + 4.5 * ${w} * ${rho} * ${cu}^2`,
      odd: formula`3 * ${w} * ${rho} * ${cu}`,
    };
  });
}
