/**
 * The Navier-Stokes equations in rotational form (Chen, Wang, Shan and Doolen 1992, equation 26):
 * dv/dt + nu k^2 v = P(k) (v x curl v + force), where P(k) removes the gradient of the head p / rho + v^2 / 2.
 */
import { AXES, type Vector } from '../../references/problem.js';
import type { Fourier, Spectrum } from './fourier.js';

/** One for each component. */
export type Spectra = readonly Spectrum[];

export interface Equations {
  /** k^2, for each wave. */
  readonly squares: Float64Array;
  /** The velocity on the grid, as `advection` last saw it. */
  readonly velocity: readonly Float64Array[];
  blank(): Spectra;
  /** Writes v x curl v. */
  advection(velocity: Spectra, result: Spectra): void;
  /** Takes the gradient out of a field. Returns its potential, which the next call overwrites. */
  project(field: Spectra): Spectrum;
}

export function rotationalForm(fourier: Fourier, size: Vector, points: number, dimensions: 2 | 3): Equations {
  const count = fourier.waves.length;
  const k = AXES.map((axis) => Float64Array.from(fourier.waves, (wave) => (2 * Math.PI * wave[axis]) / size[axis]));
  const squares = k[0].map((_, wave) => k[0][wave] ** 2 + k[1][wave] ** 2 + k[2][wave] ** 2);
  const blank = (): Spectrum[] => AXES.map(() => new Float64Array(2 * count));
  const [[potential], curl] = [blank(), blank()];
  const [velocity, vorticity, product] = [0, 1, 2].map(() => AXES.map(() => new Float64Array(points)));
  // A plane flow has two components of velocity, and one of vorticity.
  const moving = <T>(components: readonly T[]): T[] => components.slice(0, dimensions);
  const turning = <T>(components: readonly T[]): T[] => components.slice(dimensions === 2 ? 2 : 0);
  const others = (axis: number): number[] => [(axis + 1) % 3, (axis + 2) % 3];

  return {
    squares,
    velocity: moving(velocity),
    blank: () => moving(blank()),
    advection(v, result): void {
      for (const axis of turning(AXES)) {
        const [[ka, kb], [va, vb], out] = [others(axis).map((o) => k[o]), others(axis).map((o) => v[o]), curl[axis]];
        for (let wave = 0; wave < count; wave++) {
          out[2 * wave] = kb[wave] * va[2 * wave + 1] - ka[wave] * vb[2 * wave + 1];
          out[2 * wave + 1] = ka[wave] * vb[2 * wave] - kb[wave] * va[2 * wave];
        }
      }
      fourier.toFields([...v, ...turning(curl)], [...moving(velocity), ...turning(vorticity)]);
      for (const axis of moving(AXES)) {
        const [[ua, ub], [wa, wb]] = [velocity, vorticity].map((field) => others(axis).map((other) => field[other]));
        const out = product[axis];
        for (let point = 0; point < points; point++) out[point] = ua[point] * wb[point] - ub[point] * wa[point];
      }
      fourier.toSpectra(moving(product), result);
    },
    project(field): Spectrum {
      for (let at = 0; at < 2 * count; at++) {
        const wave = at >> 1;
        let along = 0;
        for (let axis = 0; axis < dimensions; axis++) along += k[axis][wave] * field[axis][at];
        along /= squares[wave] || 1;
        for (let axis = 0; axis < dimensions; axis++) field[axis][at] -= k[axis][wave] * along;
        // The potential is -i times this.
        potential[at ^ 1] = at & 1 ? along : -along;
      }
      return potential;
    },
  };
}
