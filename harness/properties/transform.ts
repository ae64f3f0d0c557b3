/** Mirrors, swaps and shifts of a Problem, and how far an answer is from following them. */
import {
  AXES,
  type Axis,
  type Boundary,
  FIELDS,
  type FieldName,
  MAGNETIC_FIELDS,
  type PerAxis,
  type Problem,
  pointOf,
  type Sides,
  type Snapshot,
  VELOCITY_FIELDS,
  type Vector,
  vector,
  velocityOf,
} from '../../references/problem.js';
import { SCALE } from './shapes.js';

/** Axis a of the new Problem is axis `from[a]` of the old, reversed if `flip[a]`, and then moved by `shift[a]`. */
export interface Transform {
  readonly from: PerAxis<Axis>;
  readonly flip: PerAxis<boolean>;
  readonly shift: Vector;
}

export const IDENTITY: Transform = { from: [0, 1, 2], flip: [false, false, false], shift: [0, 0, 0] };

const perAxis = <T>(value: (axis: Axis) => T): PerAxis<T> => [value(0), value(1), value(2)];

export const mirror = (along: Axis): Transform => ({ ...IDENTITY, flip: perAxis((axis) => axis === along) });
export const swap = (a: Axis, b: Axis): Transform => ({
  ...IDENTITY,
  from: perAxis((axis) => (axis === a ? b : axis === b ? a : axis)),
});
export const shift = (along: Axis, length: number): Transform => ({
  ...IDENTITY,
  shift: vector((axis) => (axis === along ? length : 0)),
});

const turn = ({ from, flip }: Transform, old: Vector): Vector =>
  vector((axis) => (flip[axis] ? 0 - old[from[axis]] : old[from[axis]]));

/** The old Problem's point that a point of the new one stands for. The origin is 0 in both. */
function sourceOf({ from, flip, shift: moved }: Transform, size: Vector, point: Vector): Vector {
  const old: [number, number, number] = [0, 0, 0];
  for (const axis of AXES) {
    const length = size[from[axis]];
    const back = moved[axis] === 0 ? point[axis] : (point[axis] - moved[axis] + length) % length;
    old[from[axis]] = flip[axis] ? length - back : back;
  }
  return old;
}

/** For the Problems of `trial.ts`: their force and their walls' values are uniform. */
export function transformed(problem: Problem, transform: Transform): Problem {
  const { domain, boundaries, force } = problem;
  const { from, flip } = transform;
  const turnSide = (side: Boundary): Boundary =>
    side.kind === 'wall' && side.velocity ? { ...side, velocity: turn(transform, side.velocity) } : side;
  return {
    ...problem,
    domain: { ...domain, size: vector((axis) => domain.size[from[axis]]) },
    boundaries: perAxis((axis): Sides => {
      const [low, high] = boundaries[from[axis]].map(turnSide);
      return flip[axis] ? [high, low] : [low, high];
    }),
    force: force && { acceleration: turn(transform, force.acceleration as Vector) },
    initial(point) {
      const state = problem.initial(sourceOf(transform, domain.size, point));
      const [ux, uy, uz] = turn(transform, velocityOf(state));
      const [bx, by] = turn(transform, [state.bx ?? 0, state.by ?? 0, 0]);
      return { ...state, ux, uy, uz, ...(problem.physics.kind === 'magnetic' && { bx, by }) };
    },
  };
}

/** The size against which a field's differences are measured. */
const sizeOf = (name: string): number => (/^[ub]/.test(name) ? SCALE.speed : 1);

/** The largest difference between the new answer and the transformed old one. Infinite if their points do not match. */
export function mismatch(problem: Problem, transform: Transform, old: Snapshot, answer: Snapshot): number {
  // A node on a periodic side is also on the opposite one.
  const wrapped = (value: number, axis: number): number =>
    problem.boundaries[axis][0].kind === 'periodic' && value > problem.domain.size[axis] * (1 - 1e-9) ? 0 : value;
  // The odd factor keeps positions away from the edges between two keys.
  const keyOf = (point: Vector): string =>
    point.map((value, axis) => Math.round((wrapped(value, axis) / SCALE.cell) * 100_003 + 0.123)).join();
  const places = new Map(Array.from(old.weights, (_, index) => [keyOf(pointOf(old, index)), index]));
  let largest = 0;
  for (let index = 0; index < answer.weights.length; index++) {
    const source = places.get(keyOf(sourceOf(transform, problem.domain.size, pointOf(answer, index))));
    if (source === undefined) return Number.POSITIVE_INFINITY;
    const turned: Record<string, number> = {};
    for (const names of [VELOCITY_FIELDS, MAGNETIC_FIELDS] as readonly (readonly FieldName[])[]) {
      const components = turn(
        transform,
        vector((axis) => old.fields[names[axis]]?.[source] ?? 0),
      );
      for (const [axis, name] of names.entries()) turned[name] = components[axis];
    }
    for (const name of FIELDS) {
      const expected = turned[name] ?? old.fields[name]?.[source] ?? 0;
      largest = Math.max(largest, Math.abs((answer.fields[name]?.[index] ?? 0) - expected) / sizeOf(name));
    }
  }
  return largest;
}
