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
export const shift = (by: Vector): Transform => ({ ...IDENTITY, shift: by });

const turned = ({ from, flip }: Transform, old: Vector, axis: Axis): number =>
  flip[axis] ? 0 - old[from[axis]] : old[from[axis]];
const turn = (transform: Transform, old: Vector): Vector => [
  turned(transform, old, 0),
  turned(transform, old, 1),
  turned(transform, old, 2),
];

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
      const u = turn(transform, velocityOf(state));
      const answer = { ...state, ux: u[0], uy: u[1], uz: u[2] };
      if (problem.physics.kind !== 'magnetic') return answer;
      const [bx, by] = turn(transform, [state.bx ?? 0, state.by ?? 0, 0]);
      return { ...answer, bx, by };
    },
  };
}

/** The size against which a field's differences are measured. */
const sizeOf = (name: string): number => (/^[ub]/.test(name) ? SCALE.speed : 1);

/** The old field that a new one stands for, and its sign. */
function originOf({ from, flip }: Transform, name: FieldName): [FieldName | undefined, number] {
  for (const components of [VELOCITY_FIELDS, MAGNETIC_FIELDS] as readonly (readonly FieldName[])[]) {
    const axis = components.indexOf(name);
    if (axis >= 0) return [components[from[axis]], flip[axis] ? -1 : 1];
  }
  return [name, 1];
}

/** The largest difference between the new answer and the transformed old one. Infinite if their points do not match. */
export function mismatch(problem: Problem, transform: Transform, old: Snapshot, answer: Snapshot): number {
  // A node on a periodic side is also on the opposite one.
  const wrapped = (value: number, axis: number): number =>
    problem.boundaries[axis][0].kind === 'periodic' && value > problem.domain.size[axis] * (1 - 1e-9) ? 0 : value;
  // The odd factor keeps positions away from the edges between two keys.
  const cellOf = (value: number, axis: number): number =>
    Math.round((wrapped(value, axis) / SCALE.cell) * 100_003 + 0.123);
  const keyOf = (point: Vector): string => `${cellOf(point[0], 0)},${cellOf(point[1], 1)},${cellOf(point[2], 2)}`;
  const places = new Map<string, number>();
  for (let index = 0; index < old.weights.length; index++) places.set(keyOf(pointOf(old, index)), index);
  const sources: number[] = [];
  for (let index = 0; index < answer.weights.length; index++) {
    const source = places.get(keyOf(sourceOf(transform, problem.domain.size, pointOf(answer, index))));
    if (source === undefined) return Number.POSITIVE_INFINITY;
    sources.push(source);
  }
  let largest = 0;
  for (const name of FIELDS) {
    const [origin, sign] = originOf(transform, name);
    const [found, expected, size] = [answer.fields[name], origin && old.fields[origin], sizeOf(name)];
    for (let index = 0; index < sources.length; index++)
      largest = Math.max(largest, Math.abs((found?.[index] ?? 0) - sign * (expected?.[sources[index]] ?? 0)) / size);
  }
  return largest;
}
