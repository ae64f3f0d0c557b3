/** The Snapshots of one mapped table: one for each time in it. */
import { FIELDS, type Problem, type Snapshot } from '../../references/problem.js';
import type { Mapping } from './map-columns.js';
import { placePoints } from './place-points.js';
import { isConstant, Malformed } from './table.js';

export interface Frame extends Omit<Snapshot, 'time'> {
  /** Absent if the file does not say. */
  readonly time?: number;
  readonly resolution: number;
  readonly grid: string;
}

/** Coarser rounding excuses no more than this: a file of two digits would otherwise pass any order gate as exact. */
export const COARSEST_PRECISION = 1e-4;

function frameOf(problem: Problem, mapping: Mapping, profiles: boolean, time?: number): Frame {
  const { rows, precision, ...placement } = placePoints(problem, mapping, profiles);
  const names = FIELDS.filter((name) => name in mapping);
  const gather = (values: Float64Array): Float64Array =>
    new Float64Array(rows.length).map((_, point) => values[rows[point]] ?? 0);
  // A constant such as 1.0 is short because it is exact.
  const rounded = names
    .map((name) => mapping[name])
    .filter((column) => column.precision < COARSEST_PRECISION || !isConstant(column.values));
  const coarsest = Math.max(precision, ...rounded.map((column) => column.precision));
  return {
    ...placement,
    time,
    fields: Object.fromEntries(names.map((name) => [name, gather(mapping[name].values)])),
    precision: Math.min(COARSEST_PRECISION, coarsest) || undefined,
  };
}

/** The rows at each time, earliest first. */
export function rowsByTime(times: Float64Array): [time: number, rows: number[]][] {
  const groups = new Map<number, number[]>();
  times.forEach((time, row) => {
    if (!Number.isFinite(time)) throw new Malformed(`row ${row + 1}: t is ${time}`);
    if (!groups.get(time)?.push(row)) groups.set(time, [row]);
  });
  return [...groups].sort(([a], [b]) => a - b);
}

export function framesOf(problem: Problem, mapping: Mapping, profiles: boolean, statedTime?: number): Frame[] {
  if (!mapping.t) return [frameOf(problem, mapping, profiles, statedTime)];
  return rowsByTime(mapping.t.values).map(([time, rows]) => {
    const part = Object.entries(mapping).map(([role, column]) => [
      role,
      { ...column, values: Float64Array.from(rows, (row) => column.values[row]) },
    ]);
    return frameOf(problem, Object.fromEntries(part), profiles, time);
  });
}
