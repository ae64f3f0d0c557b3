/** A Problem as plain data, for `{problem}`: each function in it is sampled at the cell centres of the run's grid. */
import {
  AXES,
  type Axis,
  type Boundary,
  FIELDS,
  type Problem,
  type State,
  type Vector,
  vector,
} from '../../references/problem.js';
import { type Mesh, pointAt, uniformMesh } from '../../solvers/mesh.js';
import { expectedDuration } from '../run/cost.js';

/** More would not fit in one JavaScript string. */
export const MOST_SAMPLED_CELLS = 2 ** 21;
/** Linear interpolation between this many times errs by 1e-7 of a sine that goes through ten periods. */
const TIME_INTERVALS = 2 ** 16;

/** x runs fastest. */
function pointsOf(mesh: Mesh): Vector[] {
  const [nx, ny, nz] = mesh.counts;
  return Array.from({ length: nx * ny * nz }, (_, index) =>
    pointAt(mesh, [index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny))]),
  );
}

/** The centres of the cell faces that make up one side. */
function pointsOnSide({ domain }: Problem, mesh: Mesh, axis: Axis, side: number): Vector[] {
  const level = domain.origin[axis] + side * domain.size[axis];
  const layer = { ...mesh, counts: vector((along) => (along === axis ? 1 : mesh.counts[along])) };
  return pointsOf(layer).map((point) => vector((along) => (along === axis ? level : point[along])));
}

/** Always the velocity, so that a reader needs no defaults; the other fields where they are given. */
function sampleState(state: (point: Vector) => State, points: readonly Vector[], dimensions: number): object {
  const states = points.map(state);
  const names = FIELDS.filter((name, index) => index < dimensions || states.some((found) => found[name] !== undefined));
  return Object.fromEntries(names.map((name) => [name, states.map((found) => found[name] ?? 0)]));
}

function sampleBoundary(boundary: Boundary, points: () => Vector[], dimensions: number): object {
  if (boundary.kind === 'inlet') return { ...boundary, state: sampleState(boundary.state, points(), dimensions) };
  if (boundary.kind !== 'wall') return boundary;
  const { velocity = [0, 0, 0], slip = false, temperature } = boundary;
  const sampled = typeof temperature === 'function' ? points().map((point) => temperature(point) ?? null) : temperature;
  return { ...boundary, velocity, slip, temperature: sampled };
}

function sampleForce({ force, schedule }: Problem, points: readonly Vector[]): object {
  const { acceleration = [0, 0, 0], modulation } = force ?? {};
  const step = expectedDuration(schedule) / TIME_INTERVALS;
  return {
    ...(typeof acceleration === 'function' ? { accelerations: points.map(acceleration) } : { acceleration }),
    modulation: modulation && {
      step,
      factors: Array.from({ length: TIME_INTERVALS + 1 }, (_, i) => modulation(i * step)),
    },
  };
}

export function problemAsData(problem: Problem, resolution: number): object {
  const { domain, boundaries, initial } = problem;
  const mesh = uniformMesh(problem, resolution);
  const points = pointsOf(mesh);
  const [x, y, z] = AXES.map((axis) => (axis < domain.dimensions ? [...mesh.axes[axis]] : [0]));
  return {
    version: 1,
    resolution,
    ...problem,
    grid: { spacing: domain.unitLength / resolution, counts: mesh.counts, x, y, z },
    boundaries: AXES.map((axis) =>
      boundaries[axis].map((boundary, side) =>
        sampleBoundary(boundary, () => pointsOnSide(problem, mesh, axis, side), domain.dimensions),
      ),
    ),
    force: sampleForce(problem, points),
    initial: sampleState(initial, points, domain.dimensions),
  };
}
