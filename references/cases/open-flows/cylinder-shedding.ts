/** Schaefer and Turek's 2D-2. Tests a curved wall and an outlet in unsteady flow. The frequency needs the velocity alone. */
import { type Curve, defineCase, type Gate, type Measurement } from '../../case.js';
import { speedPicture } from '../../measures/figures.js';
import { atMost, near } from '../../measures/gates.js';
import { interpolate } from '../../measures/interpolate.js';
import { relativeError } from '../../measures/norms.js';
import { lastCycles } from '../../measures/oscillation.js';
import { peakOf } from '../../measures/peaks.js';
import { endTime } from '../../parameters.js';
import type { Vector } from '../../problem.js';
import {
  CENTRE,
  channelWithCylinder,
  DIAMETER,
  forceCoefficients,
  meanSpeedAt,
  publishedFigures,
} from './channel-with-cylinder.js';

const REYNOLDS = 100;
const MACH = 0.1;
/** A lopsided start sheds at once; from a symmetric one the wake takes a dozen periods to grow. */
const SWIRL = 0.3;
const PROBE: Vector = [CENTRE[0] + 2 * DIAMETER, CENTRE[1], 0];
/** About 17 to a period of the lift, and 8 to one of the drag. */
const SAMPLES_PER_UNIT_TIME = 50;
const CYCLES = 3;

export const cylinderShedding = defineCase({
  id: 'cylinder-shedding',
  summary: "Vortex shedding from a cylinder in a channel at Re 100: Schaefer and Turek's 2D-2",
  suite: 'full',
  parameters: { time: { ...endTime(4), atLeast: 3, atMost: 100 } },
  setUp({ time }) {
    const { reference, truth } = publishedFigures(REYNOLDS);
    return {
      problem: {
        ...channelWithCylinder(REYNOLDS, MACH, SWIRL),
        schedule: { kind: 'transient', endTime: time, samples: Math.ceil(time * SAMPLES_PER_UNIT_TIME) },
      },
      resolutions: [20],
      reference,
      quantities: () => truth,
      observe: (snapshot) => ({
        ...forceCoefficients(snapshot, REYNOLDS),
        ...(snapshot.axes && snapshot.fields.uy && { wakeUy: interpolate(snapshot, snapshot.fields.uy, PROBE) }),
      }),
      measure({ final, series }): Measurement {
        const names = ['wakeUy', 'drag', 'lift'].filter((name) => name in series);
        const curveOf = (name: string, from = 0): Curve => ({
          kind: 'series',
          name,
          along: 't',
          positions: series.t.slice(from),
          values: series[name].slice(from),
        });
        const drawn = { curves: names.map((name) => curveOf(name)), pictures: speedPicture(final) };
        if (names.length === 0) return { ...drawn, metrics: {} };
        const cycles = lastCycles(series.t, series.lift ?? series.wakeUy ?? [], CYCLES);
        // A wake that does not shed has a frequency of 0, and must fail rather than go unchecked.
        const strouhal = cycles ? DIAMETER / (cycles.period * meanSpeedAt(REYNOLDS)) : 0;
        const from = series.t.findIndex((t) => t >= time - 1.2 * (cycles?.period ?? time));
        const figures: Record<string, number> = {
          strouhal,
          ...(series.drag && { peakDrag: peakOf(curveOf('drag', from)).value }),
          ...(series.lift && { peakLift: peakOf(curveOf('lift', from)).value }),
        };
        const errors = Object.keys(truth).map((name) => relativeError(name, figures[name], truth[name]));
        return { ...drawn, metrics: Object.assign(figures, ...errors, cycles && { periodSpread: cycles.spread }) };
      },
      headline: 'strouhal.error',
      gates({ spacing, order, mach = 0 }): Gate[] {
        const peak = Math.min(0.1, 0.01 + ((spacing * Math.sqrt(REYNOLDS)) / DIAMETER) ** order / 4 + mach ** 2);
        const reason =
          '1%, plus (h / delta)^p / 4 + Ma^2 for a force through a layer of thickness delta = D Re^-1/2, and at most 10%';
        return [
          near('strouhal', truth.strouhal, 0.02, 'the published interval, 0.295 to 0.305, is about 2% to either side'),
          atMost('periodSpread', 0.01, `the last ${CYCLES} periods must agree to half the tolerance on their mean`),
          near('peakDrag', truth.peakDrag, peak, reason),
          near('peakLift', truth.peakLift, peak, reason),
        ];
      },
    };
  },
});
