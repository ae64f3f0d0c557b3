/**
 * Tests the jump conditions in two dimensions, a supersonic inlet and a slip wall. An oblique shock enters at the top left
 * corner of a channel of unit height, and the wall below reflects it. The inflow has unit density and sound speed.
 */
import { defineCase, type Gate } from '../../case.js';
import { machOf, reflectShock, type Stream } from '../../exact/oblique-shock.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { pictureOf } from '../../measures/figures.js';
import { atMost, near } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { positive } from '../../parameters.js';
import { PERIODIC, type Problem, type Snapshot } from '../../problem.js';
import { gamma } from './gas-parameters.js';

const STATE = { reflectedDensity: 'density', reflectedVelocity: 'ux', reflectedPressure: 'pressure' } as const;
/** A captured shock leaves ripples and a layer of entropy on the wall, which no estimate of its smearing covers. */
const RIPPLE = 0.003;
/** Times that the inflow passes through the channel: the slowest wave behind the shocks needs about two. */
const PASSAGES = 4;

/** The mean state in a disc behind the reflected shock, and where a sharp jump would give the wall the same force. */
function measureReflection(
  { coordinates: { x, y }, weights, fields }: Snapshot,
  [centreX, centreY, radius]: readonly number[],
  [inflow, , last]: readonly Stream[],
  length: number,
): Record<string, number> {
  if (!x || !y) return {};
  const disc = weights.map((weight, at) => (Math.hypot(x[at] - centreX, y[at] - centreY) <= radius ? weight : 0));
  const lowest = y.reduce((least, height, at) => (weights[at] > 0 ? Math.min(least, height) : least), 1);
  const wall = weights.map((weight, at) => (y[at] < lowest + 1e-6 ? weight : 0));
  const means = Object.entries(STATE).flatMap(([name, field]) => {
    const values = fields[field];
    return values && disc.some(Boolean) ? [[name, weightedMean(values, disc)]] : [];
  });
  const loaded =
    fields.pressure && (weightedMean(fields.pressure, wall) - inflow.pressure) / (last.pressure - inflow.pressure);
  return { ...Object.fromEntries(means), ...(loaded !== undefined && { foot: length * (1 - loaded) }) };
}

export const shockReflection = defineCase({
  id: 'shock-reflection',
  summary: 'An oblique shock in a supersonic stream, reflected by a wall',
  suite: 'standard',
  parameters: {
    gamma: gamma(),
    mach: { ...positive(2.9, 'of the inflow'), above: 1, atMost: 20 },
    angle: { ...positive(29, 'between the incident shock and the wall, in degrees'), below: 90 },
    length: { ...positive(3, 'of the channel, in heights'), atMost: 20 },
  },
  setUp({ gamma, mach, angle, length }) {
    const incident = (angle * Math.PI) / 180;
    const { streams, reflectedAngle } = reflectShock(
      { density: 1, pressure: 1 / gamma, ux: mach, uy: 0 },
      incident,
      gamma,
    );
    const [inflow, between, last] = streams;
    const [foot, rise] = [1 / Math.tan(incident), Math.tan(reflectedAngle)];
    const exit = (length - foot) * rise;
    if (!(machOf(last, gamma) > 1)) throw new RangeError('the gas would leave slower than sound: lower the angle');
    if (!(exit > 0 && exit < 1))
      throw new RangeError(
        `length must lie between ${foot.toPrecision(3)} and ${(foot + 1 / rise).toPrecision(3)}, so that the reflected shock leaves through the outlet`,
      );
    const exact: ExactFlow = ([x, y]) => (y < 1 - x / foot ? inflow : y < (x - foot) * rise ? last : between);
    const temperatureOf = ({ pressure, density }: Stream): number => pressure / density;
    const problem: Problem = {
      physics: { kind: 'gas', gamma, gasConstant: 1 },
      domain: { dimensions: 2, origin: [0, 0, 0], size: [length, 1, 1], unitLength: 1, uniform: [false, false, true] },
      boundaries: [
        [{ kind: 'inlet', state: () => inflow }, { kind: 'open' }],
        [
          { kind: 'wall', slip: true },
          { kind: 'inlet', state: () => between },
        ],
        PERIODIC,
      ],
      initial: () => inflow,
      schedule: { kind: 'transient', endTime: (PASSAGES * length) / mach },
      scales: { speed: mach, temperature: [temperatureOf(inflow), temperatureOf(last)] },
    };
    const disc = [foot + 0.75 * (length - foot), 0.3 * exit, 0.1 * exit];
    const clearance = 0.45 * exit * Math.cos(reflectedAngle);
    const soundSpeed = (stream: Stream): number => Math.sqrt(gamma * temperatureOf(stream));
    const normalSpeed = ({ ux, uy }: Stream): number => ux * Math.sin(reflectedAngle) - uy * Math.cos(reflectedAngle);
    return {
      problem,
      exact,
      resolutions: [20, 40],
      reference: closedForm('The regular reflection of an oblique shock, from the Rankine-Hugoniot relations.'),
      quantities: () => ({
        foot,
        reflectedAngle: (reflectedAngle * 180) / Math.PI,
        ...Object.fromEntries(Object.entries(STATE).map(([name, field]) => [name, last[field]])),
      }),
      measure({ final }) {
        const { density } = final.fields;
        return {
          metrics: {
            ...measureAgainst(problem, exact, final).metrics,
            ...measureReflection(final, disc, streams, length),
          },
          pictures: density ? pictureOf(final, 'density', density) : [],
        };
      },
      headline: 'density.l1',
      gates({ spacing }): Gate[] {
        // Rusanov's diffusivity across the reflected shock, over the speed at which sound behind it runs into it.
        const signal = soundSpeed(last) + last.ux * Math.sin(reflectedAngle) ** 2;
        const thickness = (signal * spacing) / 2 / (soundSpeed(last) - normalSpeed(last));
        const [tail, blur] = [Math.exp(-clearance / thickness), spacing + 2 * thickness];
        const shocks =
          (between.density - inflow.density) / Math.sin(incident) +
          ((last.density - between.density) * exit) / Math.sin(reflectedAngle);
        const smeared = "one cell, and the thickness that the diffusion of Rusanov's first-order scheme gives a shock";
        return [
          ...Object.entries(STATE).map(([name, field]) =>
            near(
              name,
              last[field],
              RIPPLE + tail * Math.abs(between[field] / last[field] - 1),
              `${RIPPLE} for ripples, and the tail of a shock smeared by Rusanov's first-order scheme`,
            ),
          ),
          near('foot', foot, blur / foot, smeared),
          atMost('density.l1', (shocks * blur) / length, `both jumps moved by ${smeared}`),
          {
            kind: 'order',
            metric: 'density.l1',
            expected: 1,
            margin: 0.35,
            reason: 'a shock is a few cells thick on any grid, and weak ones reach that thickness slowly',
          },
        ];
      },
    };
  },
});
