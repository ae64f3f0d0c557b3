/** A mixture of the immiscible gas's two colours separates by itself. */
import { defineCase, type Reference } from '../../case.js';
import { pictureOf, seriesCurve } from '../../measures/figures.js';
import { atLeast } from '../../measures/gates.js';
import { estimate, meanOfLists } from '../../measures/statistics.js';
import type { Problem, Snapshot } from '../../problem.js';
import { count, ensembleOf, ensembleParameters, seriesOf, withErrorBar } from './ensemble.js';
import { fieldOf, siteBox, siteMean } from './sites.js';

/** The paper's occupancy of 0.4 in each of seven states. */
export const IMMISCIBLE = { kind: 'lattice-gas', rules: 'immiscible', density: 2.8 } as const;

export const immiscibleReference = (finding: string): Reference => ({
  kind: 'cross-model',
  citation: `Chen, Doolen and Matthaeus (1991), section 3: ${finding}`,
  uncertainty: 'the paper shows pictures only; the figures are those of an independent program with the same rules',
});

const DISTANCE = 2;

/** Of the colour on a site, red less blue, with that two links along its row; in blocks, with that of the next block. */
function colourCorrelation(snapshot: Snapshot, sites: number): number {
  const [density, red] = [fieldOf(snapshot, 'density'), fieldOf(snapshot, 'concentration')];
  const colour = density.map((mass, point) => mass * (2 * red[point] - 1));
  const mean = siteMean(snapshot, (point) => colour[point]);
  const width = snapshot.axes?.[0].length ?? Number.NaN;
  const lag = Math.ceil((DISTANCE * width) / sites);
  const covariance = (shift: number): number =>
    siteMean(
      snapshot,
      (point) => (colour[point] - mean) * (colour[point - (point % width) + ((point + shift) % width)] - mean),
    );
  return covariance(lag) / covariance(0);
}

export const gasSeparation = defineCase({
  id: 'lattice-gas-separation',
  summary: 'A mixture of two immiscible lattice gases separates',
  suite: 'standard',
  parameters: {
    sites: count(64, 16, 'columns and rows of the periodic box'),
    red: { type: 'number', default: 0.5, above: 0, below: 1, summary: 'the red share of the particles' },
    steps: count(1000, 1, 'the length of the run'),
    ...ensembleParameters(4),
  },
  setUp({ sites, red, steps, ...ensemble }) {
    const mixture: Problem = {
      ...siteBox(sites, sites, false),
      physics: IMMISCIBLE,
      initial: () => ({ concentration: red }),
      schedule: { kind: 'transient', endTime: steps, samples: 20 },
      scales: { speed: 1 },
    };
    return {
      ...ensembleOf(ensemble, mixture),
      resolutions: [sites],
      reference: immiscibleReference('a random mixture separates (figure 5).'),
      observe: (snapshot) => ({ correlation: colourCorrelation(snapshot, sites) }),
      measure(...histories) {
        const [{ series, final }] = histories;
        const correlations = seriesOf(histories, 'correlation');
        const mean = meanOfLists(correlations);
        const last = estimate(
          'correlation',
          correlations.map((values) => values[values.length - 1]),
        );
        return {
          metrics: { ...last, initialCorrelation: mean[0], mixedness: 1 - last.correlation },
          curves: [seriesCurve(series, 'colour correlation', mean)],
          pictures: pictureOf(final, 'red share', fieldOf(final, 'concentration')),
        };
      },
      headline: 'mixedness',
      gates: (context) =>
        withErrorBar(
          context,
          atLeast(
            'correlation',
            0.6,
            'a mixture has 0, and an independent program 0.79 after 1000 steps of equal shares',
          ),
        ),
    };
  },
});
