/** From the arrays of a machine to a Snapshot, on any arrangement of nodes. */
import { AXES, COORDINATES, type Domain, type FieldName, type Snapshot, type Vector } from '../references/problem.js';
import type { Expr } from './kernel/expression.js';
import type { Parameters } from './kernel/kernel.js';
import type { Machine } from './kernel/machine.js';

export type SnapshotGeometry = Pick<Snapshot, 'coordinates' | 'weights' | 'axes'>;

/** Returns a function that evaluates the fields in every cell of a machine. */
export function snapshotter(
  machine: Machine,
  geometry: SnapshotGeometry,
  fields: Partial<Record<FieldName, Expr>>,
  parameters?: (time: number) => Parameters,
): (time: number) => Snapshot {
  const sample = machine.sampler(Object.values(fields));
  return (time) => {
    const columns = sample(parameters?.(time) ?? {});
    const named = Object.keys(fields).map((name, index) => [name, columns[index]]);
    return { time, ...geometry, fields: Object.fromEntries(named) };
  };
}

/** For staggered nodes. Where the flow varies along one axis only they must ascend along it, and are then a grid after all. */
export function geometryOfPoints(
  { dimensions, uniform }: Domain,
  points: readonly Vector[],
  weights: Float64Array,
): SnapshotGeometry {
  const columns = AXES.map((axis) => Float64Array.from(points, (point) => point[axis]));
  const coordinates = Object.fromEntries(AXES.slice(0, dimensions).map((axis) => [COORDINATES[axis], columns[axis]]));
  if (uniform.filter((same) => !same).length > 1) return { coordinates, weights };
  const [x, y, z] = columns.map((column, axis) => (uniform[axis] ? column.slice(0, 1) : column));
  return { coordinates, weights, axes: [x, y, z] };
}
