/** One Fourier mode of a field: its size and its phase, and the rates at which they change. */
import type { History } from '../case.js';
import { type FieldName, pointOf, type Snapshot, type Vector } from '../problem.js';
import { fitLine } from './fit.js';
import { weightedMean } from './norms.js';

/** The part `amplitude` cos(k.x - travelled - `phase`), on a grid that spans whole periods. Empty without values. */
export function projectionOf(
  snapshot: Snapshot,
  values: Float64Array | undefined,
  [kx, ky, kz]: Vector,
  travelled = 0,
): Record<string, number> {
  if (!values) return {};
  const mean = weightedMean(values, snapshot.weights);
  const [cosine, sine] = [Math.cos, Math.sin].map((wave) => {
    const projected = values.map((value, point) => {
      const [x, y, z] = pointOf(snapshot, point);
      return 2 * (value - mean) * wave(kx * x + ky * y + kz * z - travelled);
    });
    return weightedMean(projected, snapshot.weights);
  });
  return { amplitude: Math.hypot(cosine, sine), phase: Math.atan2(sine, cosine) };
}

/** For `observe`: the `amplitude` and the `phase` of a field. */
export const modeOf = (snapshot: Snapshot, name: FieldName, wavevector: Vector): Record<string, number> =>
  projectionOf(snapshot, snapshot.fields[name], wavevector);

/** The exponential rate that fits the amplitudes from sample `first` on. Negative for a decay. */
export const fitGrowth = (t: readonly number[], amplitude: readonly number[], first = 0): number =>
  fitLine(t.slice(first), amplitude.slice(first).map(Math.log)).slope;

/** The growth rate of the observed amplitude over the second half of a run, when the start is forgotten. */
export function lateGrowthRate({ series: { t, amplitude } }: Pick<History, 'series'>): number | undefined {
  if (!amplitude || amplitude.length < 3) return undefined;
  return fitGrowth(t, amplitude, Math.floor((t.length - 1) / 2));
}

/** Adds whole turns to make the phases continuous. They must move by less than half a turn between two samples. */
export function unwound(phases: readonly number[]): number[] {
  let last = phases[0];
  return phases.map((phase) => {
    last = phase + 2 * Math.PI * Math.round((last - phase) / (2 * Math.PI));
    return last;
  });
}

/** The angular frequency of a travelling wave, from its observed phase. */
export function frequencyOf({ series: { t, phase } }: Pick<History, 'series'>): number | undefined {
  return !phase || phase.length < 3 ? undefined : fitLine(t, unwound(phase)).slope;
}
