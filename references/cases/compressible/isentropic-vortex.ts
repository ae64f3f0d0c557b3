/**
 * A steady vortex of the Euler equations, carried by a uniform stream. In units of its radius and of sqrt(R T), the
 * swirl is q r with q = strength exp((1 - r^2) / 2) / (2 pi), and T = 1 - (gamma - 1) q^2 / (2 gamma) balances it.
 */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { anyNumber, endTime, positive } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { GAS_PARAMETERS, inviscidPhysics, monatomicVariants, pressureOf, soundSpeedIn } from './gas-parameters.js';

/** The side of the unit box, in radii of the vortex. */
const RADII = 10;
/** Along neither an axis nor a diagonal. */
const HEADING = [0.8, 0.6];
/** The swirl at the edge of the box, where the periodic images meet, over its peak. */
const TAIL = (RADII / 2) * Math.exp((1 - (RADII / 2) ** 2) / 2);

export const isentropicVortex = defineCase({
  id: 'isentropic-vortex',
  summary: 'A vortex that an inviscid gas carries across the grid without changing it',
  suite: 'standard',
  parameters: {
    ...GAS_PARAMETERS,
    mach: anyNumber(0.3, 'speed of the stream over the sound speed'),
    strength: positive(3, '2 pi times the peak swirl, over the root of R T'),
    time: endTime(0.15),
  },
  variants: monatomicVariants({ mach: 0.1, strength: 1 }),
  setUp({ mach, strength, time, ...gas }) {
    const { gamma } = gas;
    const [thermalSpeed, stream] = [Math.sqrt(gas.gasConstant * gas.temperature), mach * soundSpeedIn(gas)];
    const rotation = (radius: number): number => (strength / (2 * Math.PI)) * Math.exp((1 - radius ** 2) / 2);
    const cooling = (radius: number): number => ((gamma - 1) / (2 * gamma)) * rotation(radius) ** 2;
    if (cooling(0) >= 1) throw new RangeError('at this strength the core of the vortex is a vacuum: lower it');
    const exact: ExactFlow = (point, t) => {
      const [x, y] = HEADING.map((share, axis) => {
        const travelled = point[axis] - stream * share * t;
        return RADII * (travelled - Math.floor(travelled) - 0.5);
      });
      const [swirl, ratio] = [thermalSpeed * rotation(Math.hypot(x, y)), 1 - cooling(Math.hypot(x, y))];
      return {
        ux: stream * HEADING[0] - swirl * y,
        uy: stream * HEADING[1] + swirl * x,
        temperature: gas.temperature * ratio,
        density: gas.density * ratio ** (1 / (gamma - 1)),
        pressure: pressureOf(gas) * ratio ** (gamma / (gamma - 1)),
      };
    };
    const peak = thermalSpeed * rotation(1);
    const problem: Problem = {
      ...periodicBox(2),
      physics: inviscidPhysics(gas),
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time },
      scales: { speed: Math.abs(stream) + peak, temperature: [gas.temperature * (1 - cooling(0)), gas.temperature] },
    };
    // The root mean squares of the swirl and of the dip in density, and the wavenumber that carries their energy.
    const swirl = (peak * Math.sqrt(Math.PI * Math.E)) / RADII;
    const dip = ((gas.density * cooling(0)) / (gamma - 1)) * (Math.sqrt(Math.PI / 2) / RADII);
    const wavenumber = Math.SQRT2 * RADII;
    const flow = { wavenumber, evolution: wavenumber * problem.scales.speed * time };
    return {
      problem,
      exact,
      resolutions: [16, 32, 64],
      reference: {
        kind: 'exact',
        citation: 'The isentropic vortex with a Gaussian swirl, a steady solution of the Euler equations.',
        uncertainty: `its periodic images overlap by ${TAIL.toExponential(0)} of the peak swirl`,
      },
      quantities: () => ({ peakSwirl: peak, coreTemperature: gas.temperature * (1 - cooling(0)) }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'velocity.l2',
      gates: (context) => [
        ...smoothGates('velocity.l2', context, { ...flow, share: swirl, uncertainty: TAIL * peak }),
        // Density follows the square of the swirl, so its relative error is twice as large.
        withinBudget('density.l2', context, { ...flow, share: 2 * dip, uncertainty: TAIL * gas.density }),
      ],
    };
  },
});
