/** The relaxation time that gives a law of viscosity: mu = rho T (tau - 1/2), and the conductivity is cp mu. */
import { type Expr, sum } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { type Gas, moment } from './equilibrium.js';
import { SPACING } from './lattice.js';

export interface Viscosity {
  /** `constant` dynamic viscosity; `proportional` to pressure; or `artificial`, for the Euler equations. */
  readonly law: 'constant' | 'proportional' | 'artificial';
  /** In lattice units, at unit pressure. The artificial viscosity never falls below it. */
  readonly value: number;
}

/** Relaxation time added for each unit of stress over pressure: it spreads a shock over about three cells. */
const SHOCK_SPREAD = 2;

/** The stress and the heat flux of the populations, over the pressure. Both are O(h) where the flow is smooth. */
function departureFromEquilibrium(f: readonly Expr[], { density, velocity: [u, v], temperature }: Gas): Expr {
  const mean = (degree: 2 | 3, weight: (x: number, y: number) => number): Expr =>
    formula`${SPACING}^${degree} * ${moment(f, weight, degree === 2 ? 1 : -1)} * (1 / ${density})`;
  const normal = formula`0.5 * (${mean(2, (x, y) => x * x - y * y)} - ${u}^2 + ${v}^2)`;
  const shear = formula`${mean(2, (x, y) => x * y)} - ${u} * ${v}`;
  const enthalpy = formula`2 * ${temperature} + 0.5 * (${u}^2 + ${v}^2)`;
  const fluxes = [
    formula`0.5 * ${mean(3, (x, y) => x * (x * x + y * y))} - ${u} * (${enthalpy} + ${normal}) - ${v} * ${shear}`,
    formula`0.5 * ${mean(3, (x, y) => y * (x * x + y * y))} - ${v} * (${enthalpy} - ${normal}) - ${u} * ${shear}`,
  ];
  return formula`sqrt(${sum([normal, shear, ...fluxes].map((part) => formula`${part}^2`))}) / ${temperature}`;
}

/** `gas` holds the moments of `f`. The artificial viscosity is that of von Neumann and Richtmyer: h^2 times a gradient. */
export function relaxationTime({ law, value }: Viscosity, gas: Gas, f: readonly Expr[]): Expr {
  if (law === 'constant') return formula`0.5 + ${value} / (${gas.density} * ${gas.temperature})`;
  return formula`0.5 + ${value} + ${SHOCK_SPREAD} * ${law === 'artificial' ? departureFromEquilibrium(f, gas) : 0}`;
}
