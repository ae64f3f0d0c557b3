/** Puts a file's rows on the domain: in grid order, without ghost layers, each with the volume that it stands for. */
import { AXES, type Axis, COORDINATES, FIELDS, type Problem, type Snapshot, vector } from '../../references/problem.js';
import { distinctLines, freeLines, type Lines, linesAcross } from './grid-lines.js';
import { type Mapping, varyingAxes } from './map-columns.js';
import { describePlace, isSolid, placeScattered } from './scattered-points.js';
import { brief, Malformed, spreadLines } from './table.js';

export interface Placement extends Pick<Snapshot, 'coordinates' | 'weights' | 'axes'> {
  /** The row of each point; -1 where the file leaves out the inside of a body. */
  readonly rows: Int32Array;
  readonly resolution: number;
  /** Of the coordinates. */
  readonly precision: number;
  /** In words. */
  readonly grid: string;
}

/** Points that fill less of their own grid than this are not on one. A hexagonal lattice fills half. */
const LEAST_FILL = 0.6;

/** A profile stands for the centreline, so a coordinate that it holds fixed must be the middle. */
function centreline({ domain }: Problem, axis: Axis, all?: Float64Array): Lines {
  const middle = domain.origin[axis] + domain.size[axis] / 2;
  if (all && Math.abs(all[0] - middle) > 0.02 * domain.size[axis]) {
    throw new Malformed(
      `it covers only part of the domain: it lies on ${COORDINATES[axis]} = ${brief(all[0])}, and the centreline on ${brief(middle)}`,
    );
  }
  return freeLines(Float64Array.of(middle));
}

/** Blocks repeat the points that they share. Two different values at one point are another matter. */
function assertSameValues(problem: Problem, mapping: Mapping, rows: readonly [number, number]): void {
  for (const name of FIELDS) {
    const [a, b] = rows.map((row) => mapping[name]?.values[row] ?? 0);
    if (Object.is(a, b) || Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), problem.scales.speed)) continue;
    const place = COORDINATES.flatMap((axis) =>
      mapping[axis] ? `${axis} = ${brief(mapping[axis].values[rows[0]])}` : [],
    );
    throw new Malformed(
      `rows ${rows[0] + 1} and ${rows[1] + 1} give different ${name} at ${place.join(', ')}. If another coordinate or the time tells them apart, name it with --columns`,
    );
  }
}

/** The case does not bound an axis along which nothing varies, so ghost layers show there only as zeros. */
function withoutZeroLayers(lines: Lines, mapping: Mapping, axis: number): Lines {
  const fields = FIELDS.flatMap((name) => mapping[name]?.values ?? []);
  const filled = new Set<number>();
  mapping[COORDINATES[axis]]?.values.forEach((coordinate, row) => {
    if (fields.some((values) => values[row] !== 0)) filled.add(lines.indexOf(coordinate));
  });
  return freeLines(lines.positions, (line) => !filled.has(line));
}

function placeOnGrid(problem: Problem, mapping: Mapping, lines: readonly Lines[], count: number): Placement {
  const [x, y, z] = lines.map(({ positions }) => positions);
  const spread = spreadLines([x, y, z]);
  const rows = new Int32Array(spread[0].length).fill(-1);
  const given = COORDINATES.map((name) => mapping[name]?.values);
  for (let row = 0; row < count; row++) {
    let point = 0;
    for (let axis = 2; axis >= 0; axis--) {
      const { indexOf, positions } = lines[axis];
      const line = given[axis] ? indexOf(given[axis][row]) : 0;
      point = line >= 0 && line < positions.length ? point * positions.length + line : Number.NaN;
    }
    if (Number.isNaN(point)) continue;
    if (rows[point] >= 0) assertSameValues(problem, mapping, [rows[point], row]);
    rows[point] = row;
  }
  const [dx, dy, dz] = spreadLines(lines.map(({ widths }) => widths));
  const weights = dx.map((width, point) => {
    if (rows[point] >= 0 && !problem.bodies) return width * dy[point] * dz[point];
    const place = vector((axis) => spread[axis][point]);
    if (isSolid(problem, place, rows[point] < 0)) return 0;
    if (rows[point] >= 0) return width * dy[point] * dz[point];
    throw new Malformed(`it covers only part of the domain: there is no row for ${describePlace(problem, place)}`);
  });
  const { size, unitLength } = problem.domain;
  const across = varyingAxes(problem).filter((axis) => lines[axis].cells > 1);
  const resolutions = across.map((axis) => Math.round((lines[axis].cells * unitLength) / size[axis]));
  const counts = lines.map(({ positions }) => positions.length).filter((length) => length > 1);
  const ghosts = lines.reduce((sum, line) => sum + line.ghosts, 0);
  return {
    coordinates: Object.fromEntries(AXES.flatMap((axis) => (given[axis] ? [[COORDINATES[axis], spread[axis]]] : []))),
    weights,
    axes: [x, y, z],
    rows,
    resolution: Math.max(1, across.length > 0 ? Math.min(...resolutions) : Math.max(...counts)),
    precision: Math.max(...lines.map(({ precision }) => precision)),
    grid: `${counts.join(' x ') || 1} points${ghosts > 0 ? `, without ${ghosts} ghost ${ghosts === 1 ? 'layer' : 'layers'}` : ''}`,
  };
}

/** `profiles`: the case is judged on its centrelines, so one of them is enough. */
export function placePoints(problem: Problem, mapping: Mapping, profiles: boolean): Placement {
  const count = Object.values(mapping)[0].values.length;
  const distinct = COORDINATES.map((name) => {
    const broken = mapping[name]?.values.findIndex((value) => !Number.isFinite(value)) ?? -1;
    if (broken >= 0) throw new Malformed(`row ${broken + 1}: ${name} is ${mapping[name].values[broken]}`);
    return mapping[name] && distinctLines(mapping[name].values);
  }) as (Float64Array | undefined)[];
  const flat = varyingAxes(problem).filter((axis) => (distinct[axis]?.length ?? 1) === 1);
  if (flat.length > 0 && !(profiles && flat.length === varyingAxes(problem).length - 1)) {
    const name = COORDINATES[flat[0]];
    const cause = mapping[name]
      ? `all its points have one ${name}`
      : `no column is known to hold ${name} (see --columns)`;
    throw new Malformed(`it covers only part of the domain: the flow varies along ${name}, and ${cause}`);
  }
  if (count < LEAST_FILL * distinct.reduce((points, all) => points * (all?.length ?? 1), 1))
    return placeScattered(problem, mapping, count);
  const lines = AXES.map((axis) => {
    const all = distinct[axis];
    if (flat.includes(axis)) return centreline(problem, axis, all);
    if (!all || problem.domain.uniform[axis]) return freeLines(all ?? Float64Array.of(0));
    return linesAcross(problem, axis, all, mapping[COORDINATES[axis]]);
  });
  const padded = lines.some(({ ghosts }) => ghosts > 0);
  const trimmed = lines.map((line, axis) =>
    padded && problem.domain.uniform[axis] ? withoutZeroLayers(line, mapping, axis) : line,
  );
  return placeOnGrid(problem, mapping, trimmed, count);
}
