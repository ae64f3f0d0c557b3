/** Tests the force alone: with no gradient anywhere, viscosity cannot hide an error in it. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { atMost } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { anyNumber, endTime, nonZero, viscosity } from '../../parameters.js';
import type { Problem } from '../../problem.js';

/** Leaves room for float32 arithmetic, and is far below half a step's gain on any practical grid. */
const ROUND_OFF = 1e-5;
const EXACTLY = 'any consistent scheme integrates a constant force exactly; this allows for float32';
/**
 * A right solver that starts from plain equilibrium is half a step ahead for ever, and converges. One that lags has left
 * the half force out of its velocity, and gets no such allowance.
 */
const HALF_A_STEP =
  'half a step ahead, as after a start from plain equilibrium; an unknown step is taken as that of tau = 1.5';
const LONGEST_LEAD = 0.01;

export const uniformAcceleration = defineCase({
  id: 'uniform-acceleration',
  summary: 'A periodic box accelerated from rest',
  suite: 'quick',
  parameters: { acceleration: anyNumber(0.3, 'acceleration along x'), viscosity: viscosity(0.05), time: endTime(0.5) },
  setUp({ acceleration, viscosity, time }) {
    const exact: ExactFlow = (_, t) => ({ ux: acceleration * t });
    const problem: Problem = {
      ...periodicBox(2, 1, [true, false, true]),
      physics: { kind: 'incompressible', density: 1, viscosity },
      force: { acceleration: [nonZero('acceleration', acceleration), 0, 0] },
      initial: () => ({}),
      schedule: { kind: 'transient', endTime: time },
      scales: { speed: Math.abs(acceleration) * time, parallel: true },
    };
    return {
      problem,
      exact,
      resolutions: [8, 16, 32],
      reference: closedForm("Newton's second law: ux = a t."),
      quantities: () => ({ speed: acceleration * time }),
      measure({ final }) {
        const { metrics, ...figures } = measureAgainst(problem, exact, final);
        const { ux } = final.fields;
        const lead = ux && weightedMean(ux, final.weights) / (acceleration * final.time) - 1;
        return { ...figures, metrics: lead === undefined ? metrics : { ...metrics, lead } };
      },
      headline: 'velocity.relL2',
      gates({ metrics: { lead = 0 }, spacing, timeStep = spacing ** 2 / (3 * viscosity) }) {
        if (lead <= ROUND_OFF) return [atMost('velocity.relL2', ROUND_OFF, EXACTLY)];
        const halfStep = Math.min(LONGEST_LEAD, timeStep / (2 * time));
        return [
          atMost('velocity.relL2', halfStep + ROUND_OFF, HALF_A_STEP),
          { kind: 'order', metric: 'velocity.relL2' },
        ];
      },
    };
  },
});
