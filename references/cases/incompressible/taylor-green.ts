/**
 * The decaying vortex array. At rest, advection only sets its pressure, so a solver without that term still gets the
 * velocity right; the drifting vortex catches it.
 */
import { defineCase, type Study } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { taylorGreen as vortexFlow } from '../../exact/waves.js';
import { closedForm, exactStudy } from '../../measures/exact-study.js';
import { anyNumber, endTime, nonZero, viscosity } from '../../parameters.js';
import type { ValuesOf } from '../../settings.js';

const k = 2 * Math.PI;
/** The pressure is of order A^2 and its error of order A times the drift, so a drift faster than this many A hides it. */
const FASTEST_DRIFT = 5;
const PARAMETERS = {
  amplitude: anyNumber(0.05, 'initial peak of each component'),
  viscosity: viscosity(0.02),
  time: endTime(0.9375),
};

function vortexStudy({ amplitude, viscosity, time }: ValuesOf<typeof PARAMETERS>, drift: readonly number[]): Study {
  const exact = vortexFlow({ amplitude: nonZero('amplitude', amplitude), wavenumber: k, viscosity, density: 1 }, drift);
  const decayRate = 2 * viscosity * k * k;
  const finalAmplitude = amplitude * Math.exp(-decayRate * time);
  const driftSpeed = Math.hypot(...drift);
  const evolution = (decayRate + Math.SQRT2 * k * driftSpeed) * time;
  const vortexSpeed = Math.abs(finalAmplitude) / Math.SQRT2;
  return exactStudy({
    problem: {
      ...periodicBox(2),
      physics: { kind: 'incompressible', density: 1, viscosity },
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time },
      scales: { speed: Math.abs(amplitude) + driftSpeed },
    },
    exact,
    resolutions: [16, 32, 64],
    reference: closedForm(
      'The Taylor-Green vortex: (ux, uy) = A (-cos kx sin ky, sin kx cos ky) exp(-2 nu k^2 t), in the frame of the drift.',
    ),
    quantities: () => ({ decayRate, finalAmplitude }),
    velocity: { wavenumber: Math.SQRT2 * k, evolution, share: vortexSpeed / Math.hypot(vortexSpeed, driftSpeed) },
    pressure:
      driftSpeed <= FASTEST_DRIFT * Math.abs(finalAmplitude)
        ? { wavenumber: 2 * k, evolution: 2 * evolution }
        : undefined,
  });
}

export const taylorGreen = defineCase({
  id: 'taylor-green',
  summary: 'The decaying Taylor-Green vortex, with its pressure',
  suite: 'quick',
  parameters: PARAMETERS,
  setUp: (parameters) => vortexStudy(parameters, [0, 0]),
});

export const driftingTaylorGreen = defineCase({
  id: 'drifting-taylor-green',
  summary: 'The Taylor-Green vortex carried by a uniform flow',
  suite: 'quick',
  parameters: {
    ...PARAMETERS,
    amplitude: { ...PARAMETERS.amplitude, default: 0.1 },
    time: endTime(0.625),
    driftX: anyNumber(0.16, 'uniform flow along x'),
    driftY: anyNumber(0.07, 'uniform flow along y'),
  },
  setUp: (parameters) => vortexStudy(parameters, [parameters.driftX, parameters.driftY]),
});
