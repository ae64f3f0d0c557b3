/** One step as two kernels. The collision forgets all but five moments, so those are the state. */
import { dot, type Expr, HERE, load, sum } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import type { Kernel } from '../kernel/kernel.js';
import { equilibrium, LINKS, type Moments, PARTICLES } from './closure.js';

export const [NUMBER, MOMENTUM, FLUX] = ['number', ['momentum.x', 'momentum.y'], ['flux.x', 'flux.y']];
export const MOMENTS = [NUMBER, ...MOMENTUM, ...FLUX];
export const POPULATIONS = PARTICLES.map((_, state) => `f${state}`);

/** With the velocity that the acceleration gives after so many steps. */
export function momentsAfter(steps: number, acceleration: readonly Expr[]): Moments {
  const each = (array: string): Expr => formula`${load(array)} * (1 / ${load(NUMBER)})`;
  return {
    number: load(NUMBER),
    velocity: MOMENTUM.map((array, axis) => formula`${each(array)} + ${steps} * ${acceleration[axis]}`),
    field: FLUX.map(each),
  };
}

/** The values of MOMENTS. */
export function momentsOf(populations: readonly Expr[]): Expr[] {
  const carried = (['velocity', 'field'] as const).flatMap((name) =>
    [0, 1].map((axis) =>
      dot(
        PARTICLES.map((particle) => particle[name][axis]),
        populations,
      ),
    ),
  );
  return [sum(populations), ...carried];
}

const writes = (arrays: readonly string[], values: readonly Expr[]): Kernel =>
  arrays.map((array, index) => ({ array, offset: HERE, value: values[index] }));

export const collision = (acceleration: readonly Expr[]): Kernel =>
  writes(POPULATIONS, equilibrium(momentsAfter(1, acceleration)));

/** Each state arrives along its two links, in their shares. */
export function streaming(): Kernel {
  const arrived = PARTICLES.map(({ moves }, state) =>
    sum(
      moves.map(
        ([link, share]) => formula`${share} * ${load(POPULATIONS[state], [0 - LINKS[link][0], 0 - LINKS[link][1], 0])}`,
      ),
    ),
  );
  return writes(MOMENTS, momentsOf(arrived));
}
