/** Tests the equation of state and the work of compression together, with no wall: sound travels at sqrt(gamma dp/drho). */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { frequencyOf, modeOf } from '../../measures/fourier-mode.js';
import { withinBudget } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { positive } from '../../parameters.js';
import type { Vector } from '../../problem.js';
import { FLUID_PARAMETERS, vanDerWaals } from './van-der-waals.js';

/** Of the density: the wave steepens by about this share in a period. */
const AMPLITUDE = 1e-4;
const PERIODS = 2;
const LARGEST_DAMPING = 0.1;

export const adiabaticSound = defineCase({
  id: 'adiabatic-sound',
  summary: 'The speed of a sound wave in a near-critical fluid',
  suite: 'standard',
  parameters: { ...FLUID_PARAMETERS, wavelength: positive(200, 'the side of the periodic box') },
  setUp({ wavelength, ...parameters }) {
    const { physics, gamma, soundSpeed, expansion } = vanDerWaals(parameters);
    const { temperature, viscosity, diffusivity } = parameters;
    const wavenumber = (2 * Math.PI) / wavelength;
    const wavevector: Vector = [wavenumber, 0, 0];
    const damping = ((2 * viscosity + diffusivity) * wavenumber) / soundSpeed;
    if (damping > LARGEST_DAMPING)
      throw new RangeError(
        `wavelength must be at least ${Math.ceil((wavelength * damping) / LARGEST_DAMPING)}: a shorter wave is not adiabatic`,
      );
    const warming = (AMPLITUDE * (gamma - 1)) / expansion;
    return {
      problem: {
        ...periodicBox(2, wavelength, [false, true, true]),
        physics,
        initial([x]) {
          const wave = Math.cos(wavenumber * x);
          return {
            density: 1 + AMPLITUDE * wave,
            ux: AMPLITUDE * soundSpeed * wave,
            temperature: temperature + warming * wave,
          };
        },
        schedule: { kind: 'transient', endTime: (PERIODS * wavelength) / soundSpeed, samples: 16 * PERIODS },
        scales: { speed: AMPLITUDE * soundSpeed, temperature: [temperature - warming, temperature + warming] },
      },
      resolutions: [64, 128],
      reference: {
        kind: 'exact',
        citation: 'c^2 = dp/drho + T (dp/dT)^2 / (rho^2 cv), in the limit of long waves.',
        uncertainty: 'the square of (2 nu + D) k / c',
      },
      quantities: () => ({ soundSpeed, gamma }),
      observe: (snapshot) => modeOf(snapshot, 'ux', wavevector),
      measure(history) {
        const frequency = frequencyOf(history);
        if (frequency === undefined) return { metrics: {} };
        const found = frequency / wavenumber;
        return { metrics: { soundSpeed: found, ...relativeError('soundSpeed', found, soundSpeed) } };
      },
      headline: 'soundSpeed.error',
      gates: (context) => [
        withinBudget('soundSpeed.error', context, { wavenumber, uncertainty: damping ** 2 + AMPLITUDE }),
      ],
    };
  },
});
