/**
 * A stable time step, in units of dx / c. The formulas are lower bounds on the limits that the eigenvalues of the
 * amplification matrix give, for tau from 0.005 to 100 in one to three dimensions, at flow speeds up to 0.1 c at least.
 */
import type { Flux } from './fluxes.js';
import type { Stepper } from './steppers.js';

/** The share of each formula that is used. Euler's limit falls much faster with the flow speed than Heun's. */
const SAFETY = { 1: 0.5, 2: 0.9 };

/** `widths` holds the smallest cell along each axis on which the flow varies. */
export function stableTimeStep(
  flux: Flux,
  { order }: Stepper,
  tau: number,
  widths: readonly number[],
  mach = 0,
): number {
  const [first = 1, second = 0, third = 0] = widths.map((width) => 1 / width).sort((a, b) => b - a);
  // Cells crossed in unit time: by sound along the worst direction, and by a particle, which moves along two axes at most.
  const [sound, particle] = [(1 + mach) * Math.hypot(first, second, third), first + second];
  if (order === 1) {
    // The shortest wave must not overshoot, and viscosity must outweigh the step's antidiffusion where the flux does not.
    const antidiffusion = flux.order.bulk > 1 ? 1.5 * tau * sound ** 2 : 0;
    return SAFETY[1] / Math.hypot(0.5 / tau + (flux.damping * particle) / 2, antidiffusion);
  }
  // Heun amplifies a wave by (omega dt)^4 / 8 in each step. With no damping in the flux, collisions must undo that.
  if (!flux.courant) return SAFETY[2] / Math.cbrt(sound ** 2 / (11.7 * tau) + (tau * particle ** 4) / 1.86);
  // The limit passes from that of sound to that of free flight as tau grows past two steps.
  const free = (tau * sound) / (tau * sound + 2 * flux.courant[0]);
  return SAFETY[2] / (((1 - free) * sound) / flux.courant[0] + (free * particle) / flux.courant[1]);
}
