/** Tests the coupling both ways: a heated layer expands, and its work warms the bulk long before diffusion arrives. */
import { defineCase, type Measurement } from '../../case.js';
import { channel } from '../../domains.js';
import { pistonWarming } from '../../exact/piston.js';
import { profileOf } from '../../measures/figures.js';
import { atMost } from '../../measures/gates.js';
import { interpolate } from '../../measures/interpolate.js';
import { errorNorms, relativeError, weightedMean } from '../../measures/norms.js';
import { endTime, positive } from '../../parameters.js';
import { pointOf, type Snapshot } from '../../problem.js';
import { FLUID_PARAMETERS, vanDerWaals } from './van-der-waals.js';

const TOLERANCE = 0.04;
const REASON =
  "the reference leaves out sound, and terms as large as the layer's mean change of density, which is at most 0.035";
/** The tolerance covers what the reference leaves out only up to this change of density, and after this many crossings of sound. */
const [LARGEST_DENSITY_CHANGE, FEWEST_CROSSINGS] = [0.07, 10];

export const pistonEffect = defineCase({
  id: 'piston-effect',
  summary: 'A closed layer of near-critical fluid, after a step in the temperature of one wall',
  suite: 'standard',
  parameters: {
    ...FLUID_PARAMETERS,
    step: positive(0.003, 'the rise of the temperature of the lower wall'),
    height: positive(99, 'the gap between the walls'),
    time: endTime(5000),
  },
  variants: [{ suite: 'standard', parameters: { temperature: 1.01, step: 0.0003 } }],
  setUp({ step, height, time, ...parameters }) {
    const { physics, gamma, soundSpeed, expansion } = vanDerWaals(parameters);
    const { temperature: initial, diffusivity } = parameters;
    if (expansion * step > LARGEST_DENSITY_CHANGE)
      throw new RangeError(
        `step must be at most ${(LARGEST_DENSITY_CHANGE / expansion).toPrecision(2)} at this temperature: the reference is linear`,
      );
    const earliest = Math.ceil((FEWEST_CROSSINGS * height) / soundSpeed);
    if (time < earliest)
      throw new RangeError(
        `time must be at least ${earliest}, or ${FEWEST_CROSSINGS} crossings of sound: the reference has none`,
      );
    const warmingAt = (when: number, ratio = gamma): ((share: number) => number) =>
      pistonWarming(ratio, (when * diffusivity) / (ratio * height ** 2));
    const heights = Array.from({ length: 101 }, (_, index) => index / 100);

    function measure(final: Snapshot): Measurement {
      const { temperature, density } = final.fields;
      if (!temperature) return { metrics: {} };
      const truth = warmingAt(final.time);
      const values = temperature.map((value) => (value - initial) / step);
      const warming = { values, reference: values.map((_, point) => truth(pointOf(final, point)[1] / height)) };
      const centre = interpolate(final, values, [0, height / 2, 0]);
      return {
        metrics: {
          centreWarming: centre,
          ...relativeError('centreWarming', centre, truth(0.5)),
          ...errorNorms('warming', [warming], final.weights),
          ...(density && { massDrift: Math.abs(weightedMean(density, final.weights) - 1) }),
        },
        curves: profileOf(final, 'warming', warming),
      };
    }

    return {
      problem: {
        ...channel(height, 0, [
          { kind: 'wall', temperature: initial + step },
          { kind: 'wall', temperature: initial },
        ]),
        physics,
        initial: () => ({ density: 1, temperature: initial }),
        schedule: { kind: 'transient', endTime: time },
        scales: {
          speed: (expansion * step * diffusivity) / height,
          parallel: true,
          temperature: [initial, initial + step],
        },
      },
      resolutions: [50, 100],
      reference: {
        kind: 'computed',
        citation:
          'The series of the modes of dT/dt = D T_yy + (1 - 1/gamma) d<T>/dt, which holds at small steps and low Mach numbers.',
        uncertainty: 'round-off for that equation; a few per cent for the fluid',
      },
      quantities: () => ({
        gamma,
        soundSpeed,
        centreWarming: warmingAt(time)(0.5),
        centreWarmingByDiffusion: warmingAt(time, 1)(0.5),
      }),
      table: () => ({ y: heights.map((share) => share * height), warming: heights.map(warmingAt(time)) }),
      measure: ({ final }) => measure(final),
      headline: 'warming.relL2',
      gates: () => ['centreWarming.error', 'warming.relL2'].map((metric) => atMost(metric, TOLERANCE, REASON)),
    };
  },
});
