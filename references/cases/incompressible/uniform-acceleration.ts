/** Tests the force alone: with no gradient anywhere, viscosity cannot hide an error in it. */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { atMost } from '../../measures/gates.js';
import { anyNumber, endTime, nonZero, viscosity } from '../../parameters.js';
import type { Problem } from '../../problem.js';

/** Leaves room for float32 arithmetic, and is far below half a step's gain on any practical grid. */
const ROUND_OFF = 1e-5;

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
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'velocity.relL2',
      gates: () => [
        atMost(
          'velocity.relL2',
          ROUND_OFF,
          'any consistent scheme integrates a constant force exactly; this allows for float32',
        ),
      ],
    };
  },
});
