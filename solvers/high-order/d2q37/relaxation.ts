/** The relaxation time that gives a law of viscosity: mu = rho T (tau - 1/2), and the conductivity is cp mu. */
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Gas } from '../gas.js';
import { departureOf } from './departure.js';

export interface Viscosity {
  /** `constant` dynamic viscosity; `proportional` to pressure; or `artificial`, for the Euler equations. */
  readonly law: 'constant' | 'proportional' | 'artificial';
  /** In lattice units, at unit pressure. The artificial viscosity never falls below it. */
  readonly value: number;
}

/** Relaxation time added for each unit of stress over pressure. A quarter of it leaves ripples behind Sod's shock. */
const SHOCK_SPREAD = 8;

/** The stress and the heat flux of the populations, over the pressure. Both are O(h) where the flow is smooth. */
function steepness(f: readonly Expr[], gas: Gas): Expr {
  const { stress, flux } = departureOf(f, gas);
  const [[normal, shear], [u, v]] = [stress, gas.velocity];
  const heat = [
    formula`0.5 * (${flux[0]} + ${flux[2]}) - ${u} * ${normal} - ${v} * ${shear}`,
    formula`0.5 * (${flux[1]} + ${flux[3]}) + ${v} * ${normal} - ${u} * ${shear}`,
  ];
  return formula`sqrt(${dot(stress, stress)} + ${dot(heat, heat)}) / (${gas.density} * ${gas.temperature})`;
}

/** `gas` holds the moments of `f`. The artificial viscosity is that of von Neumann and Richtmyer: h^2 times a gradient. */
export function relaxationTime({ law, value }: Viscosity, gas: Gas, f: readonly Expr[]): Expr {
  if (law === 'constant') return formula`0.5 + ${value} / (${gas.density} * ${gas.temperature})`;
  return formula`0.5 + ${value} + ${SHOCK_SPREAD} * ${law === 'artificial' ? steepness(f, gas) : 0}`;
}
