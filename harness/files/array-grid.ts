/** An array holds no coordinates. It is spread evenly over the domain, in the way that the user says or the walls show. */
import { type Axis, COORDINATES, type Problem, VELOCITY_FIELDS } from '../../references/problem.js';
import { type Mapping, varyingAxes } from './map-columns.js';
import { roleOf } from './names.js';
import { componentsOf, Malformed, spreadLines, type Table } from './table.js';

/** `padded`: cell centres, inside one layer of ghost or solid cells. */
export const PLACEMENTS = ['nodes', 'cells', 'padded'] as const;
type Placement = (typeof PLACEMENTS)[number];

export interface ArrayOptions {
  /** The axis of each index of an array, first to last: `xy` if a[i, j] lies at (x_i, y_j). */
  readonly axes?: string;
  readonly placement?: Placement;
}

/** In speeds of the flow: an edge this near the wall's velocity lies on the wall. */
const ON_WALL = 1e-3;

/** One array as several columns, split along its first or its last axis, whichever is shorter. */
export function unstack(table: Table, named: boolean): Table {
  const {
    columns: [column, ...others],
    shape = [],
  } = table;
  if (others.length > 0 || shape.length < 2) return table;
  const last = shape[shape.length - 1] <= shape[0];
  const [count, rest] = last ? [shape[shape.length - 1], shape.slice(0, -1)] : [shape[0], shape.slice(1)];
  const length = column.values.length / count;
  const parts = last
    ? componentsOf('', column, count).map(({ values }) => values)
    : Array.from({ length: count }, (_, index) => column.values.subarray(index * length, (index + 1) * length));
  const nameOf = (index: number): string | undefined => (named && column.name ? `${column.name}:${index}` : undefined);
  return { ...table, shape: rest, columns: parts.map((values, index) => ({ ...column, values, name: nameOf(index) })) };
}

/** Whether an axis of the array counts columns or components, not points. */
export function isStacked({ shape = [] }: Table, { domain }: Problem, holdsCoordinates: boolean): boolean {
  return shape.length > domain.dimensions || (holdsCoordinates && shape.length === 2);
}

function ordersFor(problem: Problem, { shape = [], lines = [] }: Table, given?: string): Axis[][] {
  const varying = varyingAxes(problem);
  const axes = shape.length === varying.length ? varying : ([0, 1, 2] as const).slice(0, problem.domain.dimensions);
  const names = axes.map((axis) => COORDINATES[axis]).join('');
  if (axes.length !== shape.length)
    throw new Malformed(`an array of shape (${shape.join(', ')}) does not span ${names}`);
  const letters = [...(given ?? '').toLowerCase().replace(/[\s,]/g, '')];
  if (given !== undefined && letters.toSorted().join('') !== names)
    throw new Malformed(`--axes must give the letters of ${names} in some order, not "${given}"`);
  const orders =
    given !== undefined ? [letters.map((letter) => 'xyz'.indexOf(letter) as Axis)] : [axes, axes.toReversed()];
  const fits = (order: Axis[]): boolean =>
    lines.every(
      ({ name = '', values }) => shape[order.findIndex((axis) => COORDINATES[axis] === roleOf(name))] === values.length,
    );
  const fitting = orders.slice(0, axes.length).filter(fits);
  if (fitting.length === 0) throw new Malformed(`its coordinates do not fit an array of shape (${shape.join(', ')})`);
  return fitting;
}

/** Each point's index along each axis of the array. */
const indicesOf = (shape: readonly number[]): Float64Array[] =>
  spreadLines(shape.toReversed().map((length) => new Float64Array(length).map((_, index) => index))).reverse();

/** The mean difference of the array's edges from the walls' velocities, corners aside; NaN if there is nothing to compare. */
function wallMismatch(problem: Problem, fields: Mapping, shape: readonly number[], order: readonly Axis[]): number {
  const indices = indicesOf(shape);
  const walled = order.flatMap((axis, at) =>
    problem.boundaries[axis].some(({ kind }) => kind === 'wall') ? [at] : [],
  );
  let [total, count] = [0, 0];
  for (let point = 0; point < indices[0].length; point++) {
    const [at, corner] = walled.filter((index) => indices[index][point] % (shape[index] - 1) === 0);
    if (at === undefined || corner !== undefined) continue;
    const side = problem.boundaries[order[at]][Math.sign(indices[at][point])];
    if (side.kind !== 'wall' || side.slip) continue;
    VELOCITY_FIELDS.forEach((name, component) => {
      if (!fields[name]) return;
      total += Math.abs(fields[name].values[point] - (side.velocity?.[component] ?? 0)) || 0;
      count++;
    });
  }
  return total / count / problem.scales.speed;
}

/** `fields` are all that share the table's shape. A periodic axis of nodes has both ends only if they hold the same. */
export function arrayCoordinates(table: Table, fields: Mapping, problem: Problem, options: ArrayOptions): Mapping {
  const { shape = [], lines = [] } = table;
  const [best, other] = ordersFor(problem, table, options.axes)
    .map((order) => ({ order, mismatch: wallMismatch(problem, fields, shape, order) }))
    .sort((a, b) => a.mismatch - b.mismatch);
  const spell = (order: readonly Axis[]): string => order.map((axis) => COORDINATES[axis]).join('');
  const placement =
    options.placement ?? (best.mismatch <= ON_WALL ? 'nodes' : best.mismatch > ON_WALL ? 'cells' : undefined);
  const missing = [
    ...(other && !(2 * best.mismatch < other.mismatch)
      ? [`--axes ${spell(best.order)} or ${spell(other.order)} (the axis of each index)`]
      : []),
    ...(placement || lines.length > 0 ? [] : ['--placement nodes or cells']),
  ];
  if (missing.length > 0)
    throw new Malformed(
      `an array of shape (${shape.join(', ')}) does not say where its values lie. Give ${missing.join(', and ')}`,
    );

  const indices = indicesOf(shape);
  const coordinates = best.order.map((axis, at) => {
    const name = COORDINATES[axis];
    const line = lines.find((column) => roleOf(column.name ?? '') === name);
    if (line)
      return [name, { ...line, values: indices[at].map((index) => line.values[index]), label: line.name, sources: [] }];
    const farSide = shape.slice(at + 1).reduce((product, length) => product * length, shape[at] - 1);
    const repeats = (values: Float64Array): boolean =>
      indices[at].every(
        (index, point) => index > 0 || Math.abs(values[point] - values[point + farSide]) <= 1e-6 * problem.scales.speed,
      );
    const closed =
      problem.boundaries[axis][0].kind !== 'periodic' || Object.values(fields).every(({ values }) => repeats(values));
    const [offset, spare] = { nodes: [0, Number(closed)], cells: [0.5, 0], padded: [-0.5, 2] }[placement ?? 'cells'];
    const spacing = problem.domain.size[axis] / (shape[at] - spare);
    const values = indices[at].map((index) => problem.domain.origin[axis] + (index + offset) * spacing);
    return [name, { values, precision: 0, label: `index ${at + 1} (${placement})`, sources: [] }];
  });
  return Object.fromEntries(coordinates);
}
