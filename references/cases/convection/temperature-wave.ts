/** Tests the diffusivity and the advection of heat, each alone: no wall, no buoyancy, a uniform flow. */
import { defineCase, type Gate } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { temperatureWave as wave } from '../../exact/heat.js';
import { closedForm, measureAgainst } from '../../measures/exact-study.js';
import { lateGrowthRate, modeOf } from '../../measures/fourier-mode.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { anyNumber, endTime, positive, viscosity } from '../../parameters.js';
import type { Problem, Vector } from '../../problem.js';
import { passiveFluid } from './buoyant-flow.js';

/** Not the reference temperature, so that a scheme which loses an offset shows it. */
const MEAN = 1.5;

export const temperatureWave = defineCase({
  id: 'temperature-wave',
  summary: 'A sinusoidal temperature that drifts and diffuses in a periodic box',
  suite: 'quick',
  parameters: {
    amplitude: positive(0.5, 'initial departure of the temperature from its mean'),
    diffusivity: positive(0.015, 'thermal diffusivity'),
    viscosity: viscosity(0.02),
    driftX: anyNumber(0.15, 'the uniform flow along x'),
    driftY: anyNumber(0.05, 'the uniform flow along y'),
    direction: { type: 'choice', choices: ['diagonal', 'x'], default: 'diagonal', summary: 'that of the wave vector' },
    time: endTime(0.8),
  },
  setUp({ amplitude, diffusivity, viscosity, driftX, driftY, direction, time }) {
    const wavevector: Vector = [2 * Math.PI, direction === 'x' ? 0 : 2 * Math.PI, 0];
    const wavenumber = Math.hypot(...wavevector);
    const exact = wave({ mean: MEAN, amplitude, wavevector, drift: [driftX, driftY, 0], diffusivity });
    const [decayRate, frequency] = [diffusivity * wavenumber ** 2, wavevector[0] * driftX + wavevector[1] * driftY];
    const finalAmplitude = amplitude * Math.exp(-decayRate * time);
    const problem: Problem = {
      ...periodicBox(2, 1, [false, direction === 'x', true]),
      physics: passiveFluid(viscosity, diffusivity, 1.2),
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time, samples: 4 },
      // With no drift, the speed at which heat diffuses across the box.
      scales: { speed: Math.hypot(driftX, driftY) || diffusivity, temperature: [MEAN - amplitude, MEAN + amplitude] },
    };
    return {
      problem,
      exact,
      resolutions: [16, 32, 64],
      reference: closedForm(`T = ${MEAN} + A cos(k.(x - u t)) exp(-kappa k^2 t), with k = 2 pi (1, 1) or 2 pi (1, 0).`),
      quantities: () => ({ decayRate, frequency, finalAmplitude }),
      observe: (snapshot) => modeOf(snapshot, 'temperature', wavevector),
      measure(history) {
        const { metrics, ...figures } = measureAgainst(problem, exact, history.final);
        const last = modeOf(history.final, 'temperature', wavevector).amplitude;
        // A solver that gives only its last fields is measured against the amplitude that it was given.
        const rate = lateGrowthRate(history) ?? (last && Math.log(last / amplitude) / history.final.time);
        const measured = rate === undefined ? undefined : -rate / wavenumber ** 2;
        const found = measured !== undefined && { diffusivity: measured };
        return {
          ...figures,
          metrics: { ...metrics, ...found, ...relativeError('diffusivity', measured, diffusivity) },
        };
      },
      headline: 'temperature.relL2',
      gates: (context): Gate[] => [
        ...smoothGates('temperature.relL2', context, {
          wavenumber,
          evolution: (decayRate + Math.abs(frequency)) * time,
          share: finalAmplitude / Math.hypot(finalAmplitude, Math.SQRT2 * MEAN),
        }),
        withinBudget('diffusivity.error', context, { wavenumber, evolution: Math.abs(frequency) / decayRate }),
      ],
    };
  },
});
