/**
 * Tests a wall that is hot in one part and insulated in the rest: a unit square in the floor of a 4 x 1 x 4 box with a
 * cold ceiling drives a toroidal roll. No order is gated: the heat flux is singular at the edge of the patch.
 */
import { defineCase, type Gate, type Measurement } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { pictureOf } from '../../measures/figures.js';
import { vortexCentre } from '../../measures/vortices.js';
import type { Snapshot, Vector } from '../../problem.js';
import { buoyantFluid, RAYLEIGH, withinLayerBudget } from './buoyant-flow.js';
import { AIR } from './enclosure.js';

type Row = Readonly<Record<'rayleigh' | 'left' | 'right' | 'height', number>>;
type Roll = Readonly<Record<'rollRadius' | 'rollHeight', number>>;

const WIDTH = 4;
const MIDDLE = WIDTH / 2;
const UNCERTAINTY = 0.014;
/** Even, so that the patch ends on the faces of cells. */
const RESOLUTIONS: Readonly<Record<number, number>> = { 1000: 8, 100000: 40 };
/** The slowest mode of conduction, under a cold ceiling and over an insulated floor. */
const SLOWEST_DECAY = Math.PI ** 2 / 4;

const patch = ([x, , z]: Vector): number | undefined =>
  Math.max(Math.abs(x - MIDDLE), Math.abs(z - MIDDLE)) < 0.5 ? 1 : undefined;

/** From the roll's two sections in the plane z = 2. Without a roll its radius and height count as 0. */
function measureRoll(snapshot: Snapshot, truth: Roll): Measurement {
  const { ux, uy, temperature } = snapshot.fields;
  if (!ux || !uy) return { metrics: {} };
  const [left, right] = [0, MIDDLE].map(
    (from) => vortexCentre(snapshot, MIDDLE, [from, 0], [from + MIDDLE, 1]) ?? [MIDDLE, 0],
  );
  const [rollRadius, rollHeight] = [(right[0] - left[0]) / 2, (left[1] + right[1]) / 2];
  const error = Math.hypot(rollRadius - truth.rollRadius, rollHeight - truth.rollHeight);
  return {
    metrics: { rollRadius, rollHeight, 'roll.error': error },
    pictures: temperature && pictureOf(snapshot, 'temperature', temperature),
  };
}

export const heatedPatch = defineCase({
  id: 'heated-patch',
  summary: 'The toroidal roll over a hot square in an insulated floor, against Sezai and Mohamad',
  suite: 'full',
  parameters: {
    rayleigh: { type: 'number', default: 1000, oneOf: Object.keys(RESOLUTIONS).map(Number), summary: RAYLEIGH },
    prandtl: AIR,
  },
  setUp({ rayleigh, prandtl }) {
    const { reference, rows } = publishedTable<Row>('sezai-mohamad-2000');
    const [{ left, right, height }] = rows.filter((row) => row.rayleigh === rayleigh);
    const truth = { rollRadius: (right - left) / 2, rollHeight: height };
    const interval = (1000 / rayleigh) ** 0.25 / SLOWEST_DECAY;
    const { physics, scales } = buoyantFluid(rayleigh, prandtl);
    return {
      problem: {
        // Most of the fluid is as cold as the ceiling, and so is given no weight.
        physics: physics.kind === 'boussinesq' ? { ...physics, referenceTemperature: 0 } : physics,
        scales,
        domain: {
          dimensions: 3,
          origin: [0, 0, 0],
          size: [WIDTH, 1, WIDTH],
          unitLength: 1,
          uniform: [false, false, false],
        },
        boundaries: [
          RESTING_WALLS,
          [
            { kind: 'wall', temperature: patch },
            { kind: 'wall', temperature: 0 },
          ],
          RESTING_WALLS,
        ],
        initial: () => ({ temperature: 0 }),
        schedule: { kind: 'steady', interval, tolerance: 1e-3, maxTime: 40 * interval },
      },
      resolutions: [RESOLUTIONS[rayleigh]],
      reference,
      quantities: () => truth,
      measure: ({ final }) => measureRoll(final, truth),
      headline: 'roll.error',
      gates: (context): Gate[] =>
        Object.entries(truth).map(([metric, value]) => {
          const uncertainty = Number(((UNCERTAINTY + context.spacing / 2) / value).toPrecision(2));
          const gate = withinLayerBudget({ metric, kind: 'peak', value, uncertainty }, rayleigh, context);
          return { ...gate, reason: `${gate.reason}; the first includes half a cell for the edge of the patch` };
        }),
    };
  },
});
