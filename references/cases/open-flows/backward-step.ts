/**
 * Tests separation and reattachment behind a step, with an inlet and an outlet. The parabola enters in the plane of the
 * step: with a channel before it, the bubble would be shorter than the reference's. No order is gated: the corner is singular.
 */
import { defineCase, type Measurement } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { speedPicture } from '../../measures/figures.js';
import { near } from '../../measures/gates.js';
import { floorShear, lastRise } from '../../measures/vortices.js';
import { PERIODIC, type State, type Vector } from '../../problem.js';

/** In heights of the wide channel. It is the reference's 49/101 to 0.06%, and 33 cells fit it. */
const STEP = 16 / 33;
const OPENING = 1 - STEP;
/** More than twice the bubble. */
const LENGTH = 6;
const UNCERTAINTY = 0.02;
/** A peak speed of a tenth of the lattice speed, as is customary. */
const MACH = 0.1 * Math.sqrt(3);
const MOST_ALLOWED = 0.1;

const parabola = (share: number): number => Math.max(0, 4 * share * (1 - share));
const inflow = ([, y]: Vector): State => ({ ux: parabola((y - STEP) / OPENING) });

export const backwardStep = defineCase({
  id: 'backward-step',
  summary: 'The length of the bubble behind a backward-facing step, against Chiang, Sheu and Fang',
  suite: 'full',
  parameters: {
    reynolds: {
      type: 'number',
      default: 200,
      oneOf: [200],
      summary: 'mean inflow times twice its width over viscosity',
    },
  },
  setUp({ reynolds }) {
    const { reference, rows } = publishedTable<Record<string, number>>('chiang-1999');
    const [{ reattachment }] = rows.filter((row) => row.reynolds === reynolds);
    const viscosity = (4 * OPENING) / (3 * reynolds);
    // The time that the mean flow takes through the channel.
    const interval = LENGTH / ((2 / 3) * OPENING);
    return {
      problem: {
        domain: {
          dimensions: 2,
          origin: [0, 0, 0],
          size: [LENGTH, 1, 1],
          unitLength: 1,
          uniform: [false, false, true],
        },
        boundaries: [
          [
            { kind: 'inlet', state: inflow },
            { kind: 'pressure', pressure: 0 },
          ],
          RESTING_WALLS,
          PERIODIC,
        ],
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial: inflow,
        schedule: { kind: 'steady', interval, tolerance: 5e-4, maxTime: 30 * interval },
        scales: { speed: 1, mach: MACH },
      },
      resolutions: [33],
      reference,
      quantities: () => ({ reattachment }),
      measure({ final }): Measurement {
        const shear = floorShear(final);
        if (!shear) return { metrics: {} };
        const length = lastRise(shear) / STEP;
        return {
          metrics: { reattachment: length, 'reattachment.error': Math.abs(length / reattachment - 1) },
          curves: [{ kind: 'profile', name: 'shear rate on the floor', along: 'x', ...shear }],
          pictures: speedPicture(final),
        };
      },
      headline: 'reattachment.error',
      gates: ({ spacing, mach = 0 }) => [
        near(
          'reattachment',
          reattachment,
          UNCERTAINTY + Math.min(MOST_ALLOWED, spacing / (2 * STEP) + mach ** 2),
          `the reference's uncertainty, plus half a cell in the height of the step and Ma^2, at most ${MOST_ALLOWED}`,
        ),
      ],
    };
  },
});
