/** One Fourier mode of the temperature, and how fast it grows. */
import type { History } from '../case.js';
import { pointOf, type Snapshot, type Vector } from '../problem.js';
import { fitLine } from './fit.js';
import { weightedMean } from './norms.js';

/** The temperature's part A cos(k.x - phase), on a grid that spans whole periods. Empty if there is no temperature. */
export function temperatureMode(snapshot: Snapshot, [kx, ky, kz]: Vector): Record<string, number> {
  const { weights, fields } = snapshot;
  const { temperature } = fields;
  if (!temperature) return {};
  const mean = weightedMean(temperature, weights);
  const [cosine, sine] = [Math.cos, Math.sin].map((wave) => {
    const projected = temperature.map((value, point) => {
      const [x, y, z] = pointOf(snapshot, point);
      return 2 * (value - mean) * wave(kx * x + ky * y + kz * z);
    });
    return weightedMean(projected, weights);
  });
  return { amplitude: Math.hypot(cosine, sine), phase: Math.atan2(sine, cosine) };
}

/** The growth rate of the observed amplitude over the second half of a run, when the start is forgotten. */
export function lateGrowthRate({ series: { t, amplitude } }: Pick<History, 'series'>): number | undefined {
  if (!amplitude || amplitude.length < 3) return undefined;
  const half = Math.floor((t.length - 1) / 2);
  return fitLine(t.slice(half), amplitude.slice(half).map(Math.log)).slope;
}
