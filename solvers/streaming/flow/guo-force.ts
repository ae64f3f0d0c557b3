/** Guo's source term, S_i = w_i rho (3 (c - u) + 9 (c.u) c).a. The collision gives it the factor 1 - rate/2. */
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Flow } from './equilibrium.js';
import type { Split } from './split.js';

export function guoForce(
  { velocities, weights }: Lattice,
  { density: rho, velocity: u }: Flow,
  a: readonly Expr[],
): Split[] {
  return velocities.map((c, i) => {
    const [scale, ca] = [formula`3 * ${weights[i]} * ${rho}`, dot(c, a)];
    return { even: formula`${scale} * (3 * ${dot(c, u)} * ${ca} - ${dot(u, a)})`, odd: formula`${scale} * ${ca}` };
  });
}
