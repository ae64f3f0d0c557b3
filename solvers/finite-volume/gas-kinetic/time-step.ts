/** A stable time step in lattice units, from the shortest waves: they must not overshoot in mass, momentum or heat. */
import { SOUND_SPEED_SQUARED } from './flux.js';
import type { Scheme } from './update.js';

/** The share of each limit that is used. In two dimensions the sound Courant number is then 0.6 at most. */
const SAFETY = 0.85;

export function stableTimeStep(
  { widths, viscosity, diffusivity }: Pick<Scheme, 'widths' | 'viscosity' | 'diffusivity'>,
  mach = 0,
): number {
  const inverseSquares = widths.map((width) => (width === undefined ? 0 : width ** -2));
  const largest = Math.max(...inverseSquares) || 1;
  const total = inverseSquares.reduce((all, one) => all + one) || 1;
  const signal = SOUND_SPEED_SQUARED * (1 + mach) ** 2;
  // Momentum feels both: (cs dt / dx)^2 + 2 nu dt (1 / dx^2 + the sum over the axes of 1 / dx^2) < 1.
  const viscous = viscosity * (total + largest);
  const momentum = 1 / (viscous + Math.sqrt(viscous ** 2 + signal * largest));
  return SAFETY * Math.min(1 / Math.sqrt(signal * total), momentum, 1 / (2 * diffusivity * total));
}
