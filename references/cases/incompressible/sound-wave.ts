/** Tests the sound speed and the longitudinal viscosity, which no incompressible flow can see. */
import { defineCase, type History } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { type Sound, soundWave as soundFlow, soundMode } from '../../exact/waves.js';
import { measureAgainst } from '../../measures/exact-study.js';
import { fitGrowth } from '../../measures/fourier-mode.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { endTime, positive, viscosity } from '../../parameters.js';
import type { Problem, Snapshot } from '../../problem.js';

const wavenumber = 2 * Math.PI;
const SAMPLES = 16;

/** The size of the wave that runs along +x: of u + p / (rho c), in which one running the other way has no part. */
function forwardAmplitude(
  { fields: { ux, pressure }, weights }: Snapshot,
  { density, soundSpeed }: Sound,
): Record<string, number> {
  if (!ux || !pressure) return {};
  const level = weightedMean(pressure, weights);
  const squares = ux.map((u, point) => (u + (pressure[point] - level) / (density * soundSpeed)) ** 2);
  return { amplitude: Math.sqrt(weightedMean(squares, weights) / 2) };
}

function measureDamping({ t, amplitude }: History['series'], expected: number): Record<string, number> {
  if (!amplitude || amplitude.length < 4) return {};
  const damping = -fitGrowth(t, amplitude, 1);
  return { damping, 'damping.relError': Math.abs(damping / expected - 1) };
}

export const soundWave = defineCase({
  id: 'sound-wave',
  summary: 'A weak isothermal sound wave that travels and decays',
  suite: 'quick',
  parameters: {
    amplitude: positive(1e-6, 'initial peak of the relative density'),
    soundSpeed: positive(2, 'isothermal sound speed'),
    viscosity: viscosity(5e-4),
    bulkRatio: {
      type: 'number',
      atLeast: 0,
      default: 2 / 3,
      summary: 'bulk over shear viscosity; one relaxation time gives 2/3',
    },
    density: positive(1.2, 'mean density'),
    time: endTime(1),
  },
  setUp({ amplitude, soundSpeed, viscosity, bulkRatio, density, time }) {
    const sound = { amplitude, wavenumber, viscosity, density, soundSpeed, bulkViscosity: bulkRatio * viscosity };
    const { damping, frequency } = soundMode(sound);
    if (!(frequency > 0))
      throw new RangeError('at this viscosity the wave is overdamped: lower it, or raise soundSpeed');
    const exact = soundFlow(sound);
    const problem: Problem = {
      ...periodicBox(2, 1, [false, true, true]),
      physics: { kind: 'isothermal', density, viscosity, bulkViscosity: sound.bulkViscosity, soundSpeed },
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time, samples: SAMPLES },
      scales: { speed: amplitude * soundSpeed },
    };
    const evolution = (frequency + damping) * time;
    const uncertainty = amplitude * (1 + evolution);
    return {
      problem,
      exact,
      resolutions: [32, 64, 128],
      reference: {
        kind: 'exact',
        citation: 'The travelling mode of the linearised isothermal Navier-Stokes equations.',
        uncertainty: `linear: steepening adds about ${uncertainty.toExponential(1)} of the amplitude`,
      },
      quantities: () => ({ damping, frequency, phaseSpeed: frequency / wavenumber }),
      observe: (snapshot) => forwardAmplitude(snapshot, sound),
      measure({ final, series }) {
        const fields = measureAgainst(problem, exact, final);
        return { ...fields, metrics: { ...fields.metrics, ...measureDamping(series, damping) } };
      },
      headline: 'velocity.relL2',
      gates: (context) => [
        ...smoothGates('velocity.relL2', context, { wavenumber, evolution, uncertainty }),
        withinBudget('pressure.relL2', context, { wavenumber, evolution, uncertainty }),
        withinBudget('damping.relError', context, { wavenumber, uncertainty }),
      ],
    };
  },
});
