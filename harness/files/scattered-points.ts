/** Points on no rectilinear grid. The domain is cut into boxes, and the points of each share its volume. */
import { AXES, COORDINATES, type Problem, type Vector, vector } from '../../references/problem.js';
import { type Mapping, varyingAxes } from './map-columns.js';
import type { Placement } from './place-points.js';
import { brief, Malformed } from './table.js';

/** With so many, a box is empty by chance once in nine million. */
const POINTS_IN_A_BOX = 16;
/** Of the domain's size: the rounding of a printed coordinate. */
const ON_BOUNDARY = 1e-5;

/** A point on a body's surface may be given, as fluid, or be left out. */
export function isSolid({ bodies = [], domain }: Problem, point: Vector, withSurface: boolean): boolean {
  const skin = (withSurface ? 1 : -1) * ON_BOUNDARY * domain.unitLength;
  return bodies.some((body) =>
    body.kind === 'cylinder'
      ? Math.hypot(point[0] - body.centre[0], point[1] - body.centre[1]) < body.radius + skin
      : AXES.slice(0, domain.dimensions).every(
          (axis) => point[axis] > body.from[axis] - skin && point[axis] < body.to[axis] + skin,
        ),
  );
}

export const describePlace = ({ domain }: Problem, point: Vector): string =>
  `(${point.slice(0, domain.dimensions).map(brief).join(', ')})`;

export function placeScattered(problem: Problem, mapping: Mapping, count: number): Placement {
  const { origin, size, unitLength } = problem.domain;
  const axes = varyingAxes(problem);
  const pointAt = (row: number): Vector => vector((axis) => mapping[COORDINATES[axis]]?.values[row] ?? 0);
  const fraction = (row: number, axis: number): number =>
    (mapping[COORDINATES[axis]].values[row] - origin[axis]) / size[axis];
  const rows = new Int32Array(count)
    .map((_, row) => row)
    .filter((row) => axes.every((axis) => Math.abs(fraction(row, axis) - 0.5) <= 0.5 + ON_BOUNDARY));
  if (2 * rows.length < count)
    throw new Malformed("most of its points lie outside the domain. Check the case's parameters");
  const spacing = (axes.reduce((volume: number, axis) => volume * size[axis], 1) / rows.length) ** (1 / axes.length);
  const side = spacing * POINTS_IN_A_BOX ** (1 / axes.length);
  const boxes = vector((axis) => (axes.includes(axis) ? Math.max(3, Math.floor(size[axis] / side)) : 1));
  const boxOf = rows.map((row) =>
    axes.reduceRight((box: number, axis) => {
      const index = Math.floor(fraction(row, axis) * boxes[axis]);
      return box * boxes[axis] + Math.max(0, Math.min(boxes[axis] - 1, index));
    }, 0),
  );
  const filled = new Int32Array(boxes[0] * boxes[1] * boxes[2]);
  for (const box of boxOf) filled[box]++;
  filled.forEach((points, box) => {
    const index = [box, box / boxes[0], box / (boxes[0] * boxes[1])];
    const centre = vector(
      (axis) => origin[axis] + (size[axis] * ((Math.floor(index[axis]) % boxes[axis]) + 0.5)) / boxes[axis],
    );
    if (points === 0 && !isSolid(problem, centre, true))
      throw new Malformed(
        `it covers only part of the domain: there is no point near ${describePlace(problem, centre)}`,
      );
  });
  const given = COORDINATES.filter((name) => mapping[name]);
  return {
    coordinates: Object.fromEntries(
      given.map((name) => [name, Float64Array.from(rows, (row) => mapping[name].values[row])]),
    ),
    weights: Float64Array.from(rows, (row, point) =>
      isSolid(problem, pointAt(row), false) ? 0 : 1 / filled[boxOf[point]],
    ),
    rows,
    resolution: Math.max(1, Math.round(unitLength / spacing)),
    precision: Math.max(...given.map((name) => mapping[name].precision)),
    grid: `${rows.length} scattered points`,
  };
}
