/** Exact flows of incompressible magnetohydrodynamics, in a mean field along y that is given as its Alfven speed. */
import type { ExactFlow } from '../measures/exact-study.js';
import type { MagneticPhysics, Vector } from '../problem.js';

export interface AlfvenWave {
  readonly fluid: MagneticPhysics;
  readonly field: number;
  /** Of the velocity, which lies across the wave vector. */
  readonly amplitude: number;
  readonly wavevector: Vector;
  /** A uniform flow along y. */
  readonly drift: number;
}

/** In the frame of the drift. The frequency is NaN where the wave is too damped to travel. */
export function alfvenMode({ fluid, field, wavevector }: AlfvenWave): {
  frequency: number;
  decayRate: number;
  lag: number;
} {
  const [k2, undamped] = [Math.hypot(...wavevector) ** 2, field * wavevector[1]];
  const lag = Math.asin(((fluid.viscosity - fluid.resistivity) * k2) / (2 * undamped));
  return { frequency: undamped * Math.cos(lag), decayRate: ((fluid.viscosity + fluid.resistivity) * k2) / 2, lag };
}

/** It holds at any amplitude: the wave does not advect itself, and the pressure balances that of the field. */
export function alfvenWave(wave: AlfvenWave): ExactFlow {
  const { fluid, field, amplitude, wavevector, drift } = wave;
  const { frequency, decayRate, lag } = alfvenMode(wave);
  const [kx, ky] = wavevector;
  const [acrossX, acrossY] = [ky, -kx].map((component) => component / Math.hypot(kx, ky));
  return ([x, y], time) => {
    const [size, phase] = [
      amplitude * Math.exp(-decayRate * time),
      kx * x + ky * (y - drift * time) - frequency * time,
    ];
    const [u, b] = [size * Math.cos(phase), -size * Math.cos(phase + lag)];
    const [bx, by] = [b * acrossX, field + b * acrossY];
    const pressure = (fluid.density * (field ** 2 - bx ** 2 - by ** 2)) / 2;
    return { ux: u * acrossX, uy: drift + u * acrossY, bx, by, pressure };
  };
}

export interface HartmannFlow {
  readonly fluid: MagneticPhysics;
  readonly hartmann: number;
  /** The acceleration along x is this for 0 < y < 2 halfWidth, and its negative over the other half of the period. */
  readonly acceleration: number;
  readonly halfWidth: number;
}

export const hartmannField = ({ fluid, hartmann, halfWidth }: HartmannFlow): number =>
  (hartmann * Math.sqrt(fluid.viscosity * fluid.resistivity)) / halfWidth;

/** Each half is the flow between two perfectly conducting walls. For y within the first period. */
export function hartmannFlow(flow: HartmannFlow): ExactFlow {
  const { fluid, hartmann: h, acceleration, halfWidth } = flow;
  const core = (acceleration * halfWidth ** 2) / (fluid.viscosity * h ** 2);
  return ([, y]) => {
    const [speed, z] = y < 2 * halfWidth ? [core, y / halfWidth - 1] : [-core, y / halfWidth - 3];
    const bx = -speed * Math.sqrt(fluid.viscosity / fluid.resistivity) * (h * z - Math.sinh(h * z) / Math.cosh(h));
    return { ux: speed * (1 - Math.cosh(h * z) / Math.cosh(h)), bx, by: hartmannField(flow) };
  };
}
