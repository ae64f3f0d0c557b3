/**
 * Tests the balance of a force with viscosity and the field's tension. There is no wall: the force reverses every half
 * period, and the planes where it does are at rest, as in Chen, Doolen and Matthaeus (1991).
 */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { type HartmannFlow, hartmannField, hartmannFlow } from '../../exact/magnetic.js';
import { closedForm, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates } from '../../measures/gates.js';
import { anyNumber, nonZero } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { CONDUCTING_PARAMETERS, conductingFluid } from './conducting-fluid.js';

/** The period is 1, so that the resolution counts the rows of both channels. */
const HALF_WIDTH = 1 / 4;

/** 1 in the first channel and -1 in the second; their mean on a plane between them, whatever the rounding. */
function sense(y: number): number {
  const wave = Math.sin(2 * Math.PI * y);
  return Math.abs(wave) < 1e-9 ? 0 : Math.sign(wave);
}

export const hartmann = defineCase({
  id: 'hartmann',
  summary: 'Steady flow across a uniform field, driven by a force that reverses every half period',
  suite: 'standard',
  parameters: {
    ...CONDUCTING_PARAMETERS,
    hartmann: {
      type: 'number',
      default: 2,
      atLeast: 0.01,
      atMost: 100,
      summary: 'Alfven speed times half-width over sqrt(viscosity resistivity)',
    },
    acceleration: anyNumber(0.005, 'acceleration along x in the first half period'),
  },
  setUp({ hartmann, acceleration, ...parameters }) {
    const fluid = conductingFluid(parameters);
    const flow: HartmannFlow = {
      fluid,
      hartmann,
      acceleration: nonZero('acceleration', acceleration),
      halfWidth: HALF_WIDTH,
    };
    const [exact, field] = [hartmannFlow(flow), hartmannField(flow)];
    const { ux: peakSpeed = 0 } = exact([0, HALF_WIDTH, 0], 0);
    const interval = 1 / (Math.min(fluid.viscosity, fluid.resistivity) * (2 * Math.PI) ** 2);
    const problem: Problem = {
      ...periodicBox(2, 1, [true, false, true]),
      physics: fluid,
      force: { acceleration: ([, y]) => [acceleration * sense(y), 0, 0] },
      initial: () => ({ by: field }),
      schedule: { kind: 'steady', interval, tolerance: 1e-9, maxTime: 200 * interval },
      scales: { speed: Math.abs(peakSpeed), parallel: true },
    };
    const wavenumber = Math.max(Math.PI / 2, hartmann) / HALF_WIDTH;
    return {
      problem,
      exact,
      resolutions: [32, 64, 128],
      reference: closedForm(
        'ux = U (1 - cosh(H z) / cosh H) and bx = -U sqrt(nu / mu) (H z - sinh(H z) / cosh H), with U = a L^2 / (nu H^2) and z from -1 to 1 across a channel of half-width L.',
      ),
      quantities: () => ({ peakSpeed, field }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'ux.relL2',
      gates: (context) => ['ux.relL2', 'bx.relL2'].flatMap((metric) => smoothGates(metric, context, { wavenumber })),
    };
  },
});
