/**
 * The mixing layer that many modes grow into, whose spikes and bubbles advance as alpha At g t^2. It is chaotic, so
 * alpha is a mean over seeds, and the check is a loose one.
 */
import { defineCase, type History, type Measurement } from '../../case.js';
import { seriesCurve } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { mixingLengths, withTemperature } from '../../measures/layers.js';
import { estimate, meanOf } from '../../measures/statistics.js';
import {
  GAMMA,
  growthTime,
  INTERFACE_PARAMETERS,
  type Interface,
  interfaceProblem,
  randomModes,
  WALLS,
} from './unstable-interface.js';

interface Run extends Interface {
  readonly modes: readonly number[];
  readonly members: number;
  readonly resolution: number;
}

/** Table I of the paper counts lengths in nodes, which lie this far apart in units of its speeds and time step. */
const NODE_SPACING = 1.19698;

/** The paper prints neither w nor its modes; its smaller ratio of amplitude to w is 2. */
function paperRun(atwood: number, [columns, rows]: readonly number[], viscosity: number, gravity: number): Run {
  const width = columns * NODE_SPACING;
  return {
    atwood,
    gravity: gravity * width,
    viscosity: viscosity / width,
    height: rows / columns,
    interfaceWidth: 2 / columns,
    amplitude: 4 / columns,
    time: 4.5,
    modes: [columns / 32, columns / 16],
    members: 1,
    resolution: columns,
  };
}

const RUNS: Readonly<Record<'small' | 'A' | 'B', Run>> = {
  small: {
    atwood: 0.1,
    gravity: 0.06,
    viscosity: 6.5e-5,
    height: 2,
    interfaceWidth: 1 / 64,
    amplitude: 1 / 128,
    time: 4.1,
    modes: [4, 12],
    members: 4,
    resolution: 128,
  },
  A: paperRun(0.05, [800, 2400], 0.001, 5e-5),
  B: paperRun(0.4, [1664, 4400], 0.1, 1e-4),
};

/** In units of t*: the start of the paper's window, when the first modes have been forgotten. */
const SELF_SIMILAR = 1.5;
const PUBLISHED_ALPHA = 0.02;
const FRONTS = { alphaSpikes: 'spikes', alphaBubbles: 'bubbles' };

/** Eq. 30, alpha = (dH/dt)^2 / (4 At g H), is the squared slope of sqrt(H) against t / t*. */
function measureEnsemble(histories: readonly History[], unit: number): Measurement {
  const [{ series, final }] = histories;
  const first = series.t?.findIndex((time) => time >= SELF_SIMILAR * unit) ?? -1;
  if (!series.spikes || first < 0 || first > series.t.length - 3) return { metrics: {} };
  const fronts = Object.entries(FRONTS).map(([name, front]) => ({
    name,
    alphas: histories.map(
      ({ series: own }) => (unit * fitLine(own.t.slice(first), own[front].slice(first).map(Math.sqrt)).slope) ** 2,
    ),
  }));
  const sums = histories.map((_, member) => fronts[0].alphas[member] + fronts[1].alphas[member]);
  const curves = ['mixingLength', ...Object.values(FRONTS)].map((name) =>
    seriesCurve(
      series,
      name,
      series.t.map((_, sample) => meanOf(histories.map((history) => history.series[name][sample]))),
    ),
  );
  const metrics: Record<string, number> = Object.assign(
    estimate('alpha', sums),
    ...fronts.map(({ name, alphas }) => estimate(name, alphas)),
  );
  return {
    metrics: { ...metrics, 'alpha.error': Math.abs(metrics.alpha / PUBLISHED_ALPHA - 1) },
    ...withTemperature(curves, final),
  };
}

export const rayleighTaylorMixing = defineCase({
  id: 'rayleigh-taylor-mixing',
  summary: 'The growth of a Rayleigh-Taylor mixing layer over a seeded ensemble: a loose check',
  suite: 'full',
  parameters: {
    run: {
      type: 'choice',
      choices: ['small', 'A', 'B'],
      default: 'small',
      summary:
        'gives the other parameters their defaults: 128 x 256, or the runs of the paper on 800 x 2400 and 1664 x 4400',
    },
    ...INTERFACE_PARAMETERS,
    modes: {
      type: 'list',
      names: ['lowest', 'highest'],
      summary: 'the waves across the box that displace the interface',
    },
    members: { type: 'integer', atLeast: 1, atMost: 100, summary: 'runs in the ensemble (4 of the small run, else 1)' },
    seed: {
      type: 'integer',
      default: 1,
      atLeast: 0,
      atMost: 1e9,
      summary: "of the first member's phases; the others count on from it",
    },
    ...GAMMA,
    ...WALLS,
  },
  setUp({ run, seed, gamma, walls, ...given }) {
    const chosen = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    const flow = { ...RUNS[run], ...chosen, gamma, walls };
    if (flow.time < SELF_SIMILAR + 0.5)
      throw new RangeError(`time must be at least ${SELF_SIMILAR + 0.5}: alpha is fitted from ${SELF_SIMILAR} on`);
    const [problem, ...companions] = Array.from({ length: flow.members }, (_, member) =>
      interfaceProblem(flow, randomModes(flow.modes, seed + member), 40),
    );
    return {
      problem,
      companions,
      resolutions: [flow.resolution],
      reference: {
        kind: 'published',
        citation:
          'Scagliarini, Biferale, Sbragaglia, Sugiyama and Toschi, Phys. Fluids (2010), doi:10.1063/1.3392774, Fig. 10: 50 runs at At = 0.05 on 800 x 2400.',
        uncertainty: '0.002 in each of the two fronts; a smaller run is not self-similar, and differs by more',
      },
      quantities: () => ({
        alpha: PUBLISHED_ALPHA,
        alphaSpikes: 0.01,
        alphaBubbles: 0.0095,
        growthTime: growthTime(flow),
      }),
      observe: (snapshot) => mixingLengths(snapshot, flow.atwood, flow.height),
      measure: (...histories) => measureEnsemble(histories, growthTime(flow)),
      headline: 'alpha.error',
      gates: () => [
        {
          kind: 'accuracy',
          metric: 'alpha',
          target: PUBLISHED_ALPHA,
          min: 0.012,
          max: 0.03,
          reason:
            "a loose check, which catches only gross faults: the paper's 0.02 within about twice its spread, for a few runs on a far smaller grid",
        },
      ],
    };
  },
});
