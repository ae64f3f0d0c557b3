/** Closed forms of the advection-diffusion equation, dT/dt + u.grad T = diffusivity lap T. */
import type { ExactFlow } from '../measures/exact-study.js';
import type { Vector } from '../problem.js';

export interface TemperatureWave {
  readonly mean: number;
  readonly amplitude: number;
  readonly wavevector: Vector;
  readonly drift: Vector;
  readonly diffusivity: number;
}

/** T = mean + A cos(k.(x - u t)) exp(-diffusivity k^2 t). */
export function temperatureWave({ mean, amplitude, wavevector, drift, diffusivity }: TemperatureWave): ExactFlow {
  const decayRate = diffusivity * Math.hypot(...wavevector) ** 2;
  return (point, time) => {
    const phase = wavevector.reduce((total, k, axis) => total + k * (point[axis] - drift[axis] * time), 0);
    const temperature = mean + amplitude * Math.cos(phase) * Math.exp(-decayRate * time);
    return { ux: drift[0], uy: drift[1], temperature };
  };
}

export interface Slab {
  readonly bottom: number;
  readonly height: number;
  readonly diffusivity: number;
  readonly amplitude: number;
  /** The temperatures of the two walls. Without a second, the top is insulated. */
  readonly walls: readonly [number, number?];
}

/** Half a wave fits between two fixed temperatures, and a quarter under an insulated top. */
export const slabWavenumber = ({ walls, height }: Slab): number => Math.PI / (walls[1] === undefined ? 2 : 1) / height;

/** The steady profile, and the slowest mode decaying towards it. */
export function coolingSlab(slab: Slab): ExactFlow {
  const { bottom, height, diffusivity, amplitude } = slab;
  const [[low, high = low], k] = [slab.walls, slabWavenumber(slab)];
  return ([, y], time) => {
    const mode = amplitude * Math.sin(k * (y - bottom)) * Math.exp(-diffusivity * k ** 2 * time);
    return { temperature: low + ((high - low) * (y - bottom)) / height + mode };
  };
}

/** What rises from 0 at y = 0 to 1 at y = 1 against a uniform flow of this positive Peclet number. */
export function suctionProfile(peclet: number, y: number): number {
  return (Math.exp(peclet * (y - 1)) * Math.expm1(-peclet * y)) / Math.expm1(-peclet);
}
