/** The geometry of a Snapshot whose nodes are not a rectilinear grid. */
import { AXES, COORDINATES, type Domain, type Snapshot, type Vector } from '../../references/problem.js';

/** Where the flow varies along one axis only, the points must ascend along it: they are then a grid after all. */
export function geometryOfPoints(
  { dimensions, uniform }: Domain,
  points: readonly Vector[],
  weights: Float64Array,
): Pick<Snapshot, 'coordinates' | 'weights' | 'axes'> {
  const columns = AXES.map((axis) => Float64Array.from(points, (point) => point[axis]));
  const coordinates = Object.fromEntries(AXES.slice(0, dimensions).map((axis) => [COORDINATES[axis], columns[axis]]));
  if (uniform.filter((same) => !same).length > 1) return { coordinates, weights };
  const [x, y, z] = columns.map((column, axis) => (uniform[axis] ? column.slice(0, 1) : column));
  return { coordinates, weights, axes: [x, y, z] };
}
