/** Tests the tension of the field and its induction, by the speed of a wave, and both diffusivities by its decay. */
import { defineCase, type Gate } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { type AlfvenWave, alfvenMode, alfvenWave as exactWave } from '../../exact/magnetic.js';
import { closedForm, measureAgainst } from '../../measures/exact-study.js';
import { frequencyOf, modeOf } from '../../measures/fourier-mode.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { anyNumber, endTime, positive } from '../../parameters.js';
import type { Problem, Vector } from '../../problem.js';
import { CONDUCTING_PARAMETERS, conductingFluid } from './conducting-fluid.js';

/** Beyond this many e-foldings, too little of the wave is left to measure. */
const MOST_DECAY = 10;
/** In this box a triangular lattice has as many columns as rows. */
const TRIANGULAR = 2 / Math.sqrt(3);

export const alfvenWave = defineCase({
  id: 'alfven-wave',
  summary: 'A damped Alfven wave that travels along a uniform field in a periodic box',
  suite: 'standard',
  parameters: {
    ...CONDUCTING_PARAMETERS,
    field: positive(0.25, 'the mean field along y, as its Alfven speed'),
    amplitude: positive(0.02, 'initial peak of the velocity'),
    drift: anyNumber(0, 'the uniform flow along y'),
    direction: { type: 'choice', choices: ['y', 'diagonal'], default: 'y', summary: 'that of the wave vector' },
    aspect: positive(
      TRIANGULAR,
      'the width of the box over its unit height; the default fits a triangular lattice, and 1 a square one',
    ),
    time: endTime(2),
  },
  variants: [
    { suite: 'standard', parameters: { direction: 'diagonal', drift: 0.1, time: 0.5 }, resolutions: [32, 64] },
  ],
  setUp({ field, amplitude, drift, direction, aspect, time, ...parameters }) {
    const fluid = conductingFluid(parameters);
    const wavevector: Vector = [direction === 'y' ? 0 : (2 * Math.PI) / aspect, 2 * Math.PI, 0];
    const wave: AlfvenWave = { fluid, field, amplitude, wavevector, drift };
    const { frequency, decayRate } = alfvenMode(wave);
    if (!(frequency > 0))
      throw new RangeError('field is too weak for a wave to travel: viscosity and resistivity differ too much');
    if (decayRate * time > MOST_DECAY)
      throw new RangeError(
        `time must be at most ${(MOST_DECAY / decayRate).toPrecision(2)}: the wave has died away by then`,
      );
    const [exact, phaseSpeed, carried] = [exactWave(wave), frequency / wavevector[1], drift * wavevector[1]];
    const turns = ((frequency + Math.abs(carried)) * time) / (2 * Math.PI);
    const { domain, boundaries } = periodicBox(2, 1, [direction === 'y', false, true]);
    const problem: Problem = {
      domain: { ...domain, size: [aspect, 1, 1] },
      boundaries,
      physics: fluid,
      initial: (point) => exact(point, 0),
      schedule: { kind: 'transient', endTime: time, samples: 8 * Math.ceil(turns) },
      scales: { speed: field + amplitude + Math.abs(drift) },
    };
    return {
      problem,
      exact,
      resolutions: [64, 128, 256],
      reference: closedForm(
        'The mode exp(i (k.x - w t) - (nu + mu) k^2 t / 2), with w^2 = (k.b)^2 - (nu - mu)^2 k^4 / 4.',
      ),
      quantities: () => ({ phaseSpeed, decayRate }),
      observe: (snapshot) => modeOf(snapshot, 'bx', wavevector),
      measure(history) {
        const { metrics, ...figures } = measureAgainst(problem, exact, history.final);
        const seen = frequencyOf(history);
        if (seen === undefined) return { metrics, ...figures };
        const found = (seen - carried) / wavevector[1];
        return {
          ...figures,
          metrics: { ...metrics, phaseSpeed: found, ...relativeError('phaseSpeed', found, phaseSpeed) },
        };
      },
      headline: 'bx.relL2',
      gates(context): Gate[] {
        const wavenumber = Math.hypot(...wavevector);
        const smoothness = { wavenumber, evolution: decayRate * time + 2 * Math.PI * turns };
        return [
          ...['ux.relL2', 'bx.relL2'].flatMap((metric) => smoothGates(metric, context, smoothness)),
          withinBudget('phaseSpeed.error', context, { wavenumber, evolution: Math.abs(carried) / frequency }),
        ];
      },
    };
  },
});
