/** The Fermi-Dirac equilibrium f_i = 1 / (1 + exp(-lambda . q_i)), where q_i holds the invariants of a particle. */

import { linearAlgebra } from '../linear-algebra.js';
import { CHARGE_UNITS, type Channel, chargesOf } from './gas.js';

const [MOST_ITERATIONS, TOLERANCE] = [60, 1e-11];
/** Newton's step is cut to this, since the logistic function is flat far from its centre. */
const LONGEST_STEP = 1;
/** Multipliers this large mean that the totals are at or past what exclusion allows. */
const LARGEST_EXPONENT = 25;

/** `totals` are the mass, the two momenta and, if it is conserved, the energy. `undefined` if no equilibrium has them. */
export function fermiDirac(channels: readonly Channel[], totals: readonly number[]): number[] | undefined {
  const { Matrix, solve } = linearAlgebra();
  const charges = channels.map((channel) => chargesOf(channel).map((charge, k) => charge * CHARGE_UNITS[k]));
  const sum = (term: (charge: number[], i: number) => number): number =>
    charges.reduce((total, charge, i) => total + term(charge, i), 0);
  let multipliers = totals.map(() => 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const exponents = charges.map((q) => multipliers.reduce((total, lambda, k) => total + lambda * q[k], 0));
    if (!exponents.every((exponent) => Math.abs(exponent) < LARGEST_EXPONENT)) return undefined;
    const f = exponents.map((exponent) => 1 / (1 + Math.exp(-exponent)));
    const missing = totals.map((total, k) => total - sum((q, i) => q[k] * f[i]));
    if (missing.every((part) => Math.abs(part) < TOLERANCE)) return f;
    const jacobian = totals.map((_, k) => totals.map((_, l) => sum((q, i) => q[k] * q[l] * f[i] * (1 - f[i]))));
    const step = solve(new Matrix(jacobian), Matrix.columnVector(missing)).to1DArray();
    const share = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
    multipliers = multipliers.map((lambda, k) => lambda + share * step[k]);
  }
  return undefined;
}
