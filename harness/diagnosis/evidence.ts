/** The little of a Snapshot that a diagnosis needs. It travels with a run until the verdict, and is not kept. */
import { weightedMean } from '../../references/measures/norms.js';
import { type FieldName, pointOf, type Snapshot, type Vector } from '../../references/problem.js';
import type { Run } from '../../reports/results.js';

export interface Evidence {
  readonly time: number;
  readonly points: readonly Vector[];
  readonly weights: readonly number[];
  readonly fields: Readonly<Partial<Record<FieldName, readonly number[]>>>;
  /** The range of the density over its mean. */
  readonly densitySpread?: number;
}

export type WitnessedRun = Run & { readonly evidence?: Evidence };

const MOST_POINTS = 256;
/** Steps by this fraction of the points fall evenly on any grid, and never in step with its rows. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function evidenceOf(snapshot: Snapshot): Evidence {
  const { weights, fields, time } = snapshot;
  const spread = (_: unknown, index: number): number =>
    weights.length <= MOST_POINTS ? index : Math.floor(((index * GOLDEN) % 1) * weights.length);
  const chosen = Array.from({ length: Math.min(MOST_POINTS, weights.length) }, spread).filter(
    (point) => weights[point] > 0,
  );
  const pick = (values: Float64Array): number[] => chosen.map((point) => values[point]);
  const density = fields.density && pick(fields.density);
  return {
    time,
    points: chosen.map((point) => pointOf(snapshot, point)),
    weights: pick(weights),
    fields: Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, pick(values)])),
    densitySpread: density && (Math.max(...density) - Math.min(...density)) / weightedMean(density, pick(weights)),
  };
}
