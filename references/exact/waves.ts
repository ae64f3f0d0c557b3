/** Periodic solutions of the Navier-Stokes equations. Each takes its wavenumber k. */
import type { State, Vector } from '../problem.js';

interface Wave {
  readonly amplitude: number;
  readonly wavenumber: number;
  readonly viscosity: number;
  readonly density: number;
}

type Flow = (point: Vector, time: number) => State;

export function shearWave({ amplitude, wavenumber: k, viscosity }: Omit<Wave, 'density'>): Flow {
  return ([, y], time) => ({ ux: amplitude * Math.sin(k * y) * Math.exp(-viscosity * k * k * time) });
}

/** The decaying array of vortices, carried along by a uniform drift. */
export function taylorGreen(
  { amplitude, wavenumber: k, viscosity, density }: Wave,
  [driftX, driftY]: readonly number[] = [0, 0],
): Flow {
  return ([x, y], time) => {
    const [a, b] = [k * (x - driftX * time), k * (y - driftY * time)];
    const size = amplitude * Math.exp(-2 * viscosity * k * k * time);
    return {
      ux: driftX - size * Math.cos(a) * Math.sin(b),
      uy: driftY + size * Math.sin(a) * Math.cos(b),
      pressure: (-density * size * size * (Math.cos(2 * a) + Math.cos(2 * b))) / 4,
    };
  };
}

/** The ABC flow. Its vorticity is k u, so advection is a pure gradient and it decays without changing shape. */
export function beltrami({ amplitude, wavenumber: k, viscosity, density }: Wave, [a, b, c]: readonly number[]): Flow {
  return ([x, y, z], time) => {
    const size = amplitude * Math.exp(-viscosity * k * k * time);
    const ux = size * (a * Math.sin(k * z) + c * Math.cos(k * y));
    const uy = size * (b * Math.sin(k * x) + a * Math.cos(k * z));
    const uz = size * (c * Math.sin(k * y) + b * Math.cos(k * x));
    return {
      ux,
      uy,
      uz,
      pressure: (density * (size * size * (a * a + b * b + c * c) - ux * ux - uy * uy - uz * uz)) / 2,
    };
  };
}

export interface Sound extends Wave {
  readonly soundSpeed: number;
  readonly bulkViscosity: number;
}

/** The roots of s^2 + (4/3 viscosity + bulkViscosity) k^2 s + c^2 k^2 = 0. */
export function soundMode({ wavenumber: k, viscosity, bulkViscosity, soundSpeed }: Sound): {
  damping: number;
  frequency: number;
} {
  const damping = (((4 / 3) * viscosity + bulkViscosity) * k * k) / 2;
  return { damping, frequency: Math.sqrt((soundSpeed * k) ** 2 - damping ** 2) };
}

/** A linear isothermal sound wave that runs along +x. The amplitude is that of the relative density. */
export function soundWave(sound: Sound): Flow {
  const { amplitude, wavenumber: k, density, soundSpeed } = sound;
  const { damping, frequency } = soundMode(sound);
  return ([x], time) => {
    const [size, phase] = [amplitude * Math.exp(-damping * time), k * x - frequency * time];
    return {
      ux: (size * (frequency * Math.cos(phase) + damping * Math.sin(phase))) / k,
      pressure: density * soundSpeed ** 2 * size * Math.cos(phase),
    };
  };
}
