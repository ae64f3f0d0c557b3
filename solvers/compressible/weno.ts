/** Fifth-order weighted essentially non-oscillatory reconstruction: Jiang and Shu's stencils with the weights of WENO-Z. */
import { type Expr, parameter } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';

/** A ripple below about 1e-3 of the value counts as smooth. Being relative, this does not depend on the units. */
const SMOOTH = 1e-6;
/**
 * No population counts as smaller than this share of the density. An equilibrium passes through zero at some temperatures;
 * that population alone would then take any ripple for a jump, and weights that differ between populations can amplify it.
 */
const LEAST_SHARE = 0.1;

/** Takes the parameter `thinnest`, the least density of the initial gas. */
export function weno5(cell: (index: number) => Expr): Expr {
  const [a, b, c, d] = [-2, -1, 0, 1].map((index) => formula`${cell(index + 1)} - ${cell(index)}`);
  const floor = formula`${SMOOTH} * ${cell(0)}^2 + ${SMOOTH * LEAST_SHARE ** 2} * ${parameter('thinnest')}^2`;
  const [far, middle, near] = [
    formula`${13 / 12} * (${b} - ${a})^2 + 0.25 * (3*${b} - ${a})^2 + ${floor}`,
    formula`${13 / 12} * (${c} - ${b})^2 + 0.25 * (${b} + ${c})^2 + ${floor}`,
    formula`${13 / 12} * (${d} - ${c})^2 + 0.25 * (3*${c} - ${d})^2 + ${floor}`,
  ];
  const contrast = formula`abs(${far} - ${near})`;
  // Each weight is its ideal one times 1 + contrast / roughness, brought to a common denominator to save divisions.
  const [first, second, third] = [
    formula`(${far} + ${contrast}) * ${middle} * ${near}`,
    formula`6 * (${middle} + ${contrast}) * ${far} * ${near}`,
    formula`3 * (${near} + ${contrast}) * ${far} * ${middle}`,
  ];
  const rise = formula`${first} * (5*${b} - 2*${a}) + ${second} * (${b} + 2*${c}) + ${third} * (4*${c} - ${d})`;
  return formula`${cell(0)} + ${rise} / (6 * (${first} + ${second} + ${third}))`;
}
