/**
 * The plane waves exp(s t + i k x) of the linearised Navier-Stokes equations of an ideal gas. Shear has s = -nu k^2.
 * Heat and sound are the roots of s (s + a) (s + b) + R T k^2 (gamma s + b) = 0,
 * with a = (3 - gamma) nu k^2 and b = gamma nu k^2 / Pr.
 */

import { bisect } from '../numerics/bisect.js';
import type { State, Vector } from '../problem.js';

export interface Medium {
  readonly gamma: number;
  readonly gasConstant: number;
  readonly density: number;
  readonly temperature: number;
  /** Kinematic. */
  readonly viscosity: number;
  readonly prandtl: number;
}

type Complex = readonly [real: number, imaginary: number];

/** Each field departs from rest by the real part of its coefficient times exp(-damping t + i (k x - frequency t)). */
export interface GasMode {
  readonly damping: number;
  readonly frequency: number;
  /** Density and temperature are relative; velocities are in units of the sound speed. */
  readonly shape: Readonly<Partial<Record<'density' | 'temperature' | 'ux' | 'uy', Complex>>>;
}

export type ModeName = 'shear' | 'heat' | 'sound';

/** The frequency of sound is NaN if it is overdamped. Sound runs along +x. */
export function gasMode(
  name: ModeName,
  { gamma, gasConstant, temperature, viscosity, prandtl }: Medium,
  k: number,
): GasMode {
  const rate = viscosity * k * k;
  if (name === 'shear') return { damping: rate, frequency: 0, shape: { uy: [1, 0] } };
  const [a, b, stiffness] = [(3 - gamma) * rate, (gamma * rate) / prandtl, gasConstant * temperature * k * k];
  // The cubic is negative at -b and positive at 0.
  const [low] = bisect(-b, 0, (s) => s * (s + a) * (s + b) + stiffness * (gamma * s + b) < 0);
  // The three roots add to -(a + b) and multiply to -R T k^2 b.
  const damping = name === 'heat' ? -low : (a + b + low) / 2;
  const frequency = name === 'heat' ? 0 : Math.sqrt((-stiffness * b) / low - damping ** 2);
  const acoustic = Math.sqrt(gamma * stiffness);
  const heating = (gamma - 1) / ((b - damping) ** 2 + frequency ** 2);
  return {
    damping,
    frequency,
    shape: {
      density: [1, 0],
      ux: [frequency / acoustic, -damping / acoustic],
      temperature: [heating * (frequency ** 2 - damping * (b - damping)), -heating * frequency * b],
    },
  };
}

export interface GasWave {
  readonly mode: GasMode;
  readonly wavenumber: number;
  readonly amplitude: number;
  /** The speed of the gas along x. */
  readonly drift: number;
}

export function gasWave(
  medium: Medium,
  { mode, wavenumber, amplitude, drift }: GasWave,
): (point: Vector, time: number) => State {
  const soundSpeed = Math.sqrt(medium.gamma * medium.gasConstant * medium.temperature);
  return ([x], time) => {
    const phase = wavenumber * (x - drift * time) - mode.frequency * time;
    const part = ([real, imaginary]: Complex = [0, 0]): number =>
      amplitude * Math.exp(-mode.damping * time) * (real * Math.cos(phase) - imaginary * Math.sin(phase));
    const density = medium.density * (1 + part(mode.shape.density));
    const temperature = medium.temperature * (1 + part(mode.shape.temperature));
    return {
      density,
      temperature,
      pressure: density * medium.gasConstant * temperature,
      ux: drift + soundSpeed * part(mode.shape.ux),
      uy: soundSpeed * part(mode.shape.uy),
    };
  };
}
