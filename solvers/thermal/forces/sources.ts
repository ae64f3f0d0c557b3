/** Source terms beside Guo's. All have the moments 0 and F = rho a; they differ in the second. */
import { add, dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import { guoForce } from '../../streaming/flow/guo-force.js';
import type { FlowScheme } from '../../streaming/flow/scheme.js';

type Force = FlowScheme['force'];

/** The velocity after the acceleration has acted for some steps. */
export function advanced(velocity: readonly Expr[], acceleration: readonly Expr[], steps: number): Expr[] {
  return velocity.map((u, axis) => formula`${u} + ${steps} * ${acceleration[axis]}`);
}

/** Luo's S_i = 3 w_i c.F, with no second moment. */
export const luoForce: Force = ({ velocities, weights }, { density }, a) =>
  velocities.map((c, i) => ({ even: 0, odd: formula`3 * ${weights[i]} * ${density} * ${dot(c, a)}` }));

/**
 * S_i = (feq_i(u + s a) - feq_i(u)) / s, with the second moment uF + Fu + s FF / rho.
 * The equilibrium is quadratic, so this is exactly Guo's term half-way between the two velocities.
 */
export const differenceForce =
  (steps: number): Force =>
  (lattice, flow, a) =>
    guoForce(lattice, { ...flow, velocity: advanced(flow.velocity, a, steps / 2) }, a);

/** He, Shan and Doolen's S_i = 3 (c - u).a feq_i. */
export const equilibriumForce: Force = (lattice, flow, a) =>
  secondOrderEquilibrium(lattice, flow).map(({ even: departure, odd }, i) => {
    const [even, ca, ua] = [add(departure, lattice.weights[i]), dot(lattice.velocities[i], a), dot(flow.velocity, a)];
    return {
      even: formula`3 * (${ca} * ${odd} - ${ua} * ${even})`,
      odd: formula`3 * (${ca} * ${even} - ${ua} * ${odd})`,
    };
  });
