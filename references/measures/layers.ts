/** Measures of a two-dimensional flow that is stratified along y and periodic along x. */
import type { Curve, Measurement } from '../case.js';
import type { Snapshot } from '../problem.js';
import { pictureOf, thinned } from './figures.js';
import { weightedMean } from './norms.js';

export interface Rows {
  readonly heights: readonly number[];
  readonly means: readonly number[];
  /** The volume of each row. */
  readonly weights: readonly number[];
}

/** The mean of a field along each row that has a volume. Rows may be staggered. Undefined if the points are scattered. */
export function rowMeans({ axes, coordinates: { y }, weights }: Snapshot, values: Float64Array): Rows | undefined {
  const byHeight = new Map<number, number[]>();
  weights.forEach((_, point) => {
    const height = axes ? axes[1][Math.floor(point / axes[0].length) % axes[1].length] : (y?.[point] ?? 0);
    if (!byHeight.get(height)?.push(point)) byHeight.set(height, [point]);
  });
  const lengths = new Set([...byHeight.values()].map((points) => points.length));
  if (!axes && (!y || lengths.size > 1 || lengths.has(1))) return undefined;
  const rows = [...byHeight]
    .sort(([a], [b]) => a - b)
    .map(([height, points]) => {
      const [part, shares] = [values, weights].map((all) => points.map((point) => all[point]));
      return { height, mean: weightedMean(part, shares), weight: shares.reduce((total, share) => total + share) };
    })
    .filter(({ weight }) => weight > 0);
  return {
    heights: rows.map(({ height }) => height),
    means: rows.map(({ mean }) => mean),
    weights: rows.map(({ weight }) => weight),
  };
}

/** The root mean square, over the height, of the amplitude of a field's harmonic along x. */
export function harmonicSize(snapshot: Snapshot, values: Float64Array, wavenumber: number): number | undefined {
  const { x } = snapshot.coordinates;
  const [cosine, sine] = [Math.cos, Math.sin].map(
    (wave) =>
      x &&
      rowMeans(
        snapshot,
        values.map((value, point) => 2 * value * wave(wavenumber * x[point])),
      ),
  );
  if (!cosine || !sine) return undefined;
  return Math.sqrt(
    weightedMean(
      cosine.means.map((value, row) => value ** 2 + sine.means[row] ** 2),
      cosine.weights,
    ),
  );
}

/**
 * The mixing length H of Scagliarini et al. (2010), Eq. 28, and its parts below and above y = 0: the height, weighted by
 * 1 where the temperature is the mean of its two first values, 1 +- atwood, and by 0 where it is either.
 */
export function mixingLengths(
  { fields: { temperature }, coordinates: { y }, weights }: Snapshot,
  atwood: number,
  height: number,
): Record<string, number> {
  if (!temperature || !y) return {};
  const [spikes, bubbles] = [-1, 1].map((side) => {
    const mixed = temperature.map(
      (value, point) => (Math.max(0, 1 - Math.abs(value - 1) / atwood) * (1 + side * Math.sign(y[point]))) / 2,
    );
    return height * weightedMean(mixed, weights);
  });
  return { mixingLength: spikes + bubbles, spikes, bubbles };
}

/** The given curves, then the mean profile and a picture of the temperature. */
export function withTemperature(curves: readonly Curve[], snapshot: Snapshot): Omit<Measurement, 'metrics'> {
  const { temperature } = snapshot.fields;
  const rows = temperature && rowMeans(snapshot, temperature);
  if (!temperature || !rows) return { curves };
  const [positions, values] = [rows.heights, rows.means].map((all) => thinned(all.length).map((row) => all[row]));
  return {
    curves: [...curves, { kind: 'profile', name: 'mean temperature', along: 'y', positions, values }],
    pictures: pictureOf(snapshot, 'temperature', temperature),
  };
}
