/** The bound-pair gas against the exact zero-field line of the Ising model that it maps to. It starts with no pairs at all. */
import { type AccuracyGate, defineCase, type History } from '../../case.js';
import { ISING_CRITICAL_POINT, isingOccupancy } from '../../exact/lattice-gas.js';
import { closedForm } from '../../measures/exact-study.js';
import { pictureOf, seriesCurve } from '../../measures/figures.js';
import { near, within } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { estimate, meanOf, meanOfLists } from '../../measures/statistics.js';
import type { Problem } from '../../problem.js';
import { count, ensembleOf, ensembleParameters, seriesOf, withErrorBar } from './ensemble.js';
import { fieldOf, siteBox } from './sites.js';

const SAMPLES = 200;
/** Half of the run is left for the pairs to form and cluster. */
const settled = (values: readonly number[]): number => meanOf(values.slice(1 + SAMPLES / 2));

const TOLERANCE = 0.005;
/**
 * A fixed mass forbids the largest critical fluctuations, which costs a share that goes as 1 / sites. Heat-bath sampling of
 * the same ensemble, with no dynamics, gives 0.3926 on 24 x 24 sites and 0.4048 on 48 x 48.
 */
const FINITE_SIZE = 1.38;

function occupancyGate(onLine: number, pairs: number): AccuracyGate {
  if (pairs === 0.5)
    return near(
      'occupancy',
      onLine,
      TOLERANCE,
      'a box of fixed mass errs by about 1 / sites^2, and the rest is for noise',
    );
  const extra = (2 * pairs - 1) / 6;
  const reason = 'off the line, the extra mass goes partly into pairs and partly into moving particles';
  return within('occupancy', onLine + extra / 2, Math.abs(extra) / 2 + TOLERANCE * onLine, reason);
}

export const gasIsingLine = defineCase({
  id: 'lattice-gas-ising-line',
  summary: 'The pressure of the bound-pair gas, against the exact line of the Ising model',
  suite: 'standard',
  parameters: {
    beta: {
      type: 'number',
      default: 0.6,
      atLeast: 0,
      atMost: 2,
      summary: 'the inverse temperature; the critical one is ln 3 = 1.0986',
    },
    pairs: {
      type: 'number',
      default: 0.5,
      above: 0,
      below: 1,
      summary: 'p in the density 6 d* + 2 p. Any but 0.5 leaves the line, unless two phases coexist',
    },
    sites: count(48, 8, 'columns and rows of the periodic box'),
    steps: {
      type: 'integer',
      atLeast: SAMPLES,
      summary: 'the length of the run (default: 4000, or 32000 if beta > 1, where clusters grow slowly)',
    },
    ...ensembleParameters(4),
  },
  setUp({ beta, pairs, sites, steps = beta > 1 ? 32000 : 4000, ...ensemble }) {
    const occupancy = isingOccupancy(beta);
    const critical = pairs === 0.5 && Math.abs(beta - ISING_CRITICAL_POINT.inverseTemperature) < 1e-3;
    const problem: Problem = {
      ...siteBox(sites, sites, false),
      physics: {
        kind: 'lattice-gas',
        rules: 'bound-pair',
        density: 6 * occupancy + 2 * pairs,
        inverseTemperature: beta,
        averagingTime: steps / SAMPLES,
      },
      initial: () => ({}),
      schedule: { kind: 'transient', endTime: steps, samples: SAMPLES },
      scales: { speed: 1 },
    };
    const neighbours = (histories: History[]): Record<string, number> =>
      histories[0].series.neighbouringPairs
        ? estimate('neighbouringPairs', seriesOf(histories, 'neighbouringPairs').map(settled))
        : {};
    return {
      ...ensembleOf(ensemble, problem),
      resolutions: [Math.round(sites / 2)],
      reference: closedForm(
        'Bound pairs are Ising spins of the triangular lattice, whose field vanishes at d* = 1 / (1 + exp(3 beta / 2)).',
      ),
      quantities: () => ({ occupancy, pressure: 3 * occupancy }),
      observe: (snapshot) => ({
        ...snapshot.quantities,
        occupancy: weightedMean(fieldOf(snapshot, 'pressure'), snapshot.weights) / 3,
      }),
      measure(...histories) {
        const [{ series, final }] = histories;
        const occupancies = seriesOf(histories, 'occupancy');
        return {
          metrics: { ...estimate('occupancy', occupancies.map(settled), occupancy), ...neighbours(histories) },
          curves: [
            { ...seriesCurve(series, 'occupancy', meanOfLists(occupancies)), reference: series.t.map(() => occupancy) },
          ],
          pictures: pictureOf(final, 'density', fieldOf(final, 'density')),
        };
      },
      headline: 'occupancy.error',
      gates: (context) => [
        ...withErrorBar(context, occupancyGate(occupancy, pairs)),
        ...(critical
          ? withErrorBar(
              context,
              near(
                'neighbouringPairs',
                ISING_CRITICAL_POINT.neighbouringPairs * (1 - FINITE_SIZE / sites),
                0.02,
                `the exact 5/12, less ${FINITE_SIZE} / sites of it for a box of fixed mass; three standard errors of noise`,
              ),
            )
          : []),
      ],
    };
  },
});
