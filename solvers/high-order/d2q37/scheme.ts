/**
 * BGK collision towards an equilibrium whose velocity and temperature are shifted by the acceleration G:
 *
 *   f' = f - (f - feq(rho, uL + tau G, TL + tau (1 - tau) G^2 / 2)) / tau
 *
 * where rho, uL and TL are the moments of f. The physical fields are u = uL + G / 2 and T = TL + G^2 / 8.
 * Scagliarini, Biferale, Sbragaglia, Sugiyama and Toschi, Phys. Fluids (2010), doi:10.1063/1.3392774, Eqs. 5-7 and A23.
 */
import { type Expr, multiply } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { accelerated, type Gas } from '../gas.js';
import { hermiteEquilibrium, momentsOf } from './equilibrium.js';
import { relaxationTime, type Viscosity } from './relaxation.js';

export interface GasScheme {
  /** Proportional to the density. */
  readonly equilibrium: (gas: Gas) => Expr[];
  readonly relaxationTime: (viscosity: Viscosity, gas: Gas, f: readonly Expr[]) => Expr;
  /** The state towards which a collision relaxes. */
  readonly shift: (gas: Gas, tau: Expr, acceleration: readonly Expr[]) => Gas;
}

export const SHIFTED_EQUILIBRIUM: GasScheme = {
  equilibrium: hermiteEquilibrium,
  relaxationTime,
  shift: (gas, tau, acceleration) => accelerated(gas, acceleration, tau, formula`0.5 * ${tau} * (1 - ${tau})`),
};

/** The physical fields lie halfway through a collision. */
export type Stage = 'before' | 'after';

export const physicalGas = (moments: Gas, acceleration: readonly Expr[], stage: Stage): Gas =>
  accelerated(moments, acceleration, stage === 'before' ? 0.5 : -0.5, 1 / 8);

export const latticeGas = (physical: Gas, acceleration: readonly Expr[], stage: Stage): Gas =>
  accelerated(physical, acceleration, stage === 'before' ? -0.5 : 0.5, -1 / 8);

export function collideGas(
  scheme: GasScheme,
  viscosity: Viscosity,
  f: readonly Expr[],
  acceleration: readonly Expr[],
): Expr[] {
  const gas = momentsOf(f);
  const tau = scheme.relaxationTime(viscosity, accelerated(gas, acceleration, 0, 1 / 8), f);
  const rate = formula`1 / ${tau}`;
  const gained = scheme.equilibrium({ ...scheme.shift(gas, tau, acceleration), density: multiply(rate, gas.density) });
  return f.map((population, i) => formula`(1 - ${rate}) * ${population} + ${gained[i]}`);
}
