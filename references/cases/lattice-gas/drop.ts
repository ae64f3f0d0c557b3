/** Laplace's law in the immiscible gas: the pressure in a drop exceeds that outside by sigma / R. */
import { defineCase, type History } from '../../case.js';
import { pictureOf } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { atLeast, within } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { estimate, meanOf } from '../../measures/statistics.js';
import { type Problem, pointOf, type Snapshot } from '../../problem.js';
import { count, ensembleOf, ensembleParameters, groupsOf, withErrorBar } from './ensemble.js';
import { IMMISCIBLE, immiscibleReference } from './separation.js';
import { fieldOf, heightOf, siteBox, siteMean } from './sites.js';

/** The interface and its tremor lie within so many links inside and outside the radius. */
const [INNER_MARGIN, OUTER_MARGIN] = [4, 6];
/** A drop wanders much less than a link in this time. */
const STEPS_IN_SAMPLE = 100;
const SETTLING_SAMPLES = 5;
const TENSION = 0.21;

/** About the drop's own centre, wherever it has wandered to in the periodic box. */
function observeDrop(snapshot: Snapshot, size: readonly number[]): Record<string, number> {
  const [red, pressure] = [fieldOf(snapshot, 'concentration'), fieldOf(snapshot, 'pressure')];
  const [dx, dy] = size.map((length, axis) => {
    const angles = red.map((_, point) => (2 * Math.PI * pointOf(snapshot, point)[axis]) / length);
    const [sine, cosine] = [Math.sin, Math.cos].map((wave) =>
      siteMean(snapshot, (point) => red[point] * wave(angles[point])),
    );
    const turns = angles.map((angle) => (angle - Math.atan2(sine, cosine)) / (2 * Math.PI));
    return turns.map((turn) => length * (turn - Math.round(turn)));
  });
  const radius = Math.sqrt((weightedMean(red, snapshot.weights) * size[0] * size[1]) / Math.PI);
  const [inside, outside] = [
    (r: number): boolean => r < radius - INNER_MARGIN,
    (r: number): boolean => r > radius + OUTER_MARGIN,
  ].map((holds) =>
    snapshot.weights.map((weight, point) => (holds(Math.sqrt(dx[point] ** 2 + dy[point] ** 2)) ? weight : 0)),
  );
  const jumpOf = (values: Float64Array): number => weightedMean(values, inside) - weightedMean(values, outside);
  return { radius, jump: jumpOf(pressure), contrast: jumpOf(red) };
}

export const gasDrop = defineCase({
  id: 'lattice-gas-drop',
  summary: "Laplace's law for drops of the immiscible lattice gas",
  suite: 'full',
  parameters: {
    radii: {
      type: 'list',
      names: ['small', 'middle', 'large'],
      default: [10, 15, 22],
      summary: 'of the three drops, in links',
    },
    sites: count(96, 32, 'columns and rows of the periodic box'),
    steps: count(4000, 2 * SETTLING_SAMPLES * STEPS_IN_SAMPLE, 'the length of each run'),
    ...ensembleParameters(4),
  },
  setUp({ radii, sites, steps, ...ensemble }) {
    const size = [sites, heightOf(sites)];
    const [least, most] = [2 * INNER_MARGIN, Math.floor(size[1] / 2 - OUTER_MARGIN)];
    if (!radii.every((radius, index) => radius >= least && radius <= most && radius > (radii[index - 1] ?? 0)))
      throw new RangeError(
        `radii must ascend, from at least ${least} to at most ${most} in this box; they are ${radii.join()}`,
      );
    const drops = radii.map(
      (radius): Problem => ({
        ...siteBox(sites, sites, false),
        physics: { ...IMMISCIBLE, averagingTime: STEPS_IN_SAMPLE },
        initial: ([x, y]) => ({ concentration: Number((x - size[0] / 2) ** 2 + (y - size[1] / 2) ** 2 < radius ** 2) }),
        schedule: { kind: 'transient', endTime: steps, samples: Math.floor(steps / STEPS_IN_SAMPLE) },
        scales: { speed: 1 },
      }),
    );
    const settled = ({ series }: History, name: string): number => meanOf(series[name].slice(SETTLING_SAMPLES));
    return {
      ...ensembleOf(ensemble, ...drops),
      resolutions: [Math.round(sites / 3)],
      reference: immiscibleReference('the surface tension is independent of the radius.'),
      observe: (snapshot) => observeDrop(snapshot, size),
      measure(...histories) {
        const groups = groupsOf(ensemble, histories);
        const [sizes, jumps] = ['radius', 'jump'].map((name) =>
          groups.map((group) => group.map((run) => settled(run, name))),
        );
        const tensions = jumps.map((values, drop) => values.map((jump, member) => jump * sizes[drop][member]));
        const members = [...tensions[0].keys()];
        const curvatures = sizes.map((values) => 1 / meanOf(values));
        const tension = estimate(
          'tension',
          members.map((member) => meanOf(tensions.map((values) => values[member]))),
          TENSION,
        );
        // The slope of log(jump) against log(radius), linearised so that one noisy jump cannot make it undefined.
        const exponents = members.map(
          (member) =>
            -1 -
            fitLine(
              curvatures.map(Math.log),
              tensions.map((values) => values[member] / tension.tension),
            ).slope,
        );
        const { final } = groups[groups.length - 1][0];
        return {
          metrics: {
            ...tension,
            ...Object.assign(
              {},
              ...['small', 'middle', 'large'].map((name, drop) => estimate(`tension.${name}`, tensions[drop])),
            ),
            ...estimate('exponent', exponents),
            contrast: Math.min(...histories.map((run) => settled(run, 'contrast'))),
          },
          curves: [
            {
              kind: 'profile',
              name: 'pressure jump',
              along: '1 / radius',
              positions: curvatures.toReversed(),
              values: jumps.map(meanOf).toReversed(),
              reference: curvatures.map((curvature) => TENSION * curvature).toReversed(),
            },
          ],
          pictures: pictureOf(final, 'red share', fieldOf(final, 'concentration')),
        };
      },
      headline: 'tension.error',
      gates: (context) => [
        ...withErrorBar(
          context,
          within('tension', TENSION, 0.05, 'an independent program finds 0.197 to 0.225, each to 0.015'),
        ),
        ...withErrorBar(
          context,
          within(
            'exponent',
            -1,
            0.4,
            'the jump goes as 1 / R, but for an interface a third as thick as the smallest radius',
          ),
        ),
        atLeast('contrast', 0.99, 'an independent program finds each phase over 99.8% pure'),
      ],
    };
  },
});
