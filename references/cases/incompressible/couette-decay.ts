/** Smooth from the first instant, unlike the start from rest: it tests the viscosity between walls, and one of them moving. */
import { defineCase } from '../../case.js';
import { closedForm, type ExactFlow, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime } from '../../parameters.js';
import { COUETTE_PARAMETERS, couetteProblem } from './couette.js';

export const couetteDecay = defineCase({
  id: 'couette-decay',
  summary: 'Couette flow with a half sine wave that decays',
  suite: 'standard',
  parameters: {
    ...COUETTE_PARAMETERS,
    modeRatio: anyNumber(1, 'initial peak of the sine wave over the wall speed'),
    time: endTime(2),
  },
  setUp(parameters) {
    const { height, bottom, viscosity, wallSpeed, modeRatio, time } = parameters;
    const wavenumber = Math.PI / height;
    const decayRate = viscosity * wavenumber ** 2;
    const exact: ExactFlow = ([, y], t) => ({
      ux:
        wallSpeed *
        ((y - bottom) / height + modeRatio * Math.sin(wavenumber * (y - bottom)) * Math.exp(-decayRate * t)),
    });
    return exactStudy({
      problem: {
        ...couetteProblem(parameters, { kind: 'transient', endTime: time }),
        initial: (point) => exact(point, 0),
        scales: { speed: Math.abs(wallSpeed) * (1 + Math.abs(modeRatio)), parallel: true },
      },
      exact,
      resolutions: [16, 32, 64],
      reference: closedForm(
        'Couette flow and its slowest mode: ux = U (y / H + m sin(pi y / H) exp(-nu pi^2 t / H^2)).',
      ),
      quantities: () => ({ decayRate, finalAmplitude: wallSpeed * modeRatio * Math.exp(-decayRate * time) }),
      // An error in the rate grows like s exp(-s) with s e-foldings, so it is largest after one.
      velocity: { wavenumber, evolution: Math.min(1, decayRate * time) },
    });
  },
});
