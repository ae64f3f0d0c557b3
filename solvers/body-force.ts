/** A Problem's body force as kernels need it: constants where it is uniform, arrays where not, a parameter for time. */
import { AXES, COORDINATES, type Problem, type Vector, vector } from '../references/problem.js';
import { type Expr, load, multiply, parameter } from './kernel/expression.js';
import type { Parameters } from './kernel/kernel.js';

export interface BodyForce {
  readonly acceleration: readonly Expr[];
  /** The arrays that `acceleration` loads, with their values. */
  readonly arrays: Readonly<Record<string, (point: Vector) => number>>;
  /** Absent for a steady force. */
  readonly parameters?: (time: number) => Parameters;
  /** The acceleration at time 0. */
  initial(point: Vector): Vector;
}

/** `unit` is the solver's unit of acceleration, in the Problem's units. */
export function bodyForce({ force, domain }: Problem, unit: number): BodyForce {
  const given = force?.acceleration ?? [0, 0, 0];
  const modulation = force?.modulation;
  const at = (point: Vector): Vector => (typeof given === 'function' ? given(point) : given);
  const stored = typeof given === 'function' ? AXES.slice(0, domain.dimensions) : [];
  const name = (axis: number): string => `acceleration.${COORDINATES[axis]}`;
  const first = (modulation?.(0) ?? 1) / unit;
  return {
    acceleration: AXES.map((axis) => {
      const uniform = typeof given === 'function' ? 0 : given[axis] / unit;
      return multiply(stored.includes(axis) ? load(name(axis)) : uniform, modulation ? parameter('modulation') : 1);
    }),
    arrays: Object.fromEntries(stored.map((axis) => [name(axis), (point: Vector) => at(point)[axis] / unit])),
    parameters: modulation && ((time) => ({ modulation: modulation(time) })),
    initial(point): Vector {
      const acceleration = at(point);
      return vector((axis) => acceleration[axis] * first);
    },
  };
}
