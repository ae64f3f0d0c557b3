/** The state of an ideal gas at a node, and what a force does to it. */
import { dot, type Expr } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';

/** In lattice units: the temperature is R T, so p = density temperature. */
export interface Gas {
  readonly density: Expr;
  readonly velocity: readonly Expr[];
  readonly temperature: Expr;
}

/** The gas after `steps` time steps of acceleration, with `heating` G^2 added to its temperature. */
export function accelerated(gas: Gas, acceleration: readonly Expr[], steps: Expr, heating: Expr): Gas {
  return {
    density: gas.density,
    velocity: gas.velocity.map((component, axis) => formula`${component} + ${steps} * ${acceleration[axis]}`),
    temperature: formula`${gas.temperature} + ${heating} * ${dot(acceleration, acceleration)}`,
  };
}
