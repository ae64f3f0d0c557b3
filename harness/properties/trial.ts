/** A random small Problem: a shape, filled in from numbers in [-1, 1] that shrink towards a fluid at rest. */
import { AXES, type Problem, type State, type Vector, vector } from '../../references/problem.js';
import { cellSize, cellsOf, isThermal, SCALE, type Shape, sidesOf } from './shapes.js';

export interface Trial {
  readonly shape: Shape;
  readonly numbers: readonly number[];
  readonly steps: number;
}

/** Each field is a mean plus these waves, in periods across the box, with a sine and a cosine of each. */
const WAVES: readonly Vector[] = [
  [1, 0, 1],
  [0, 1, -1],
  [1, -1, 0],
];
const PER_FIELD = 1 + 2 * WAVES.length;
/** ux, uy, uz, density and temperature (for a magnetic fluid, uz and temperature give its field); then the force; then the six walls' velocities. */
const [FORCE, WALLS] = [5 * PER_FIELD, 5 * PER_FIELD + 3];
export const NUMBERS_IN_A_TRIAL = WALLS + 18;
/** The relative size of the departures of density and temperature. */
const RIPPLE = 0.02;
const ACCELERATION = 0.005;

/** Its schedule is a long one; `lasting` cuts it to the trial's steps once the solver has chosen a time step. */
export function problemOf({ shape, numbers }: Omit<Trial, 'steps'>): Problem {
  const { physics, dimensions } = shape;
  const size = vector((axis) => cellsOf(shape)[axis] * cellSize(physics, axis));
  const vectorAt = (first: number, scale: number, except?: number): Vector =>
    vector((axis) => (axis < dimensions && axis !== except ? scale * numbers[first + axis] : 0));
  const field = (index: number, point: Vector): number => {
    const first = index * PER_FIELD;
    const waves = WAVES.reduce((total, wave, w) => {
      const phase =
        2 * Math.PI * AXES.reduce((turns: number, axis) => turns + (wave[axis] * point[axis]) / size[axis], 0);
      return total + numbers[first + 1 + 2 * w] * Math.sin(phase) + numbers[first + 2 + 2 * w] * Math.cos(phase);
    }, numbers[first]);
    return waves / 4;
  };
  const initial = (point: Vector): State => {
    const [ux, uy, uz] = vector((axis) => (axis < dimensions ? SCALE.speed * field(axis, point) : 0));
    const temperature = SCALE.temperature * (1 + RIPPLE * field(4, point));
    const density = SCALE.density * (1 + RIPPLE * field(3, point));
    if (physics.kind === 'supercritical') return { ux, uy, uz, density, temperature };
    if (physics.kind !== 'gas')
      return {
        ux,
        uy,
        uz,
        pressure: SCALE.density * SCALE.speed ** 2 * field(3, point),
        ...(isThermal(physics) && { temperature }),
        ...(physics.kind === 'magnetic' && { bx: SCALE.speed * field(2, point), by: SCALE.speed * field(4, point) }),
      };
    return { ux, uy, uz, density, temperature, pressure: density * physics.gasConstant * temperature };
  };
  const [x, y, z] = AXES.map((axis) =>
    sidesOf(shape, axis, [
      vectorAt(WALLS + 6 * axis, SCALE.speed / 2, axis),
      vectorAt(WALLS + 6 * axis + 3, SCALE.speed / 2, axis),
    ]),
  );
  return {
    physics,
    domain: {
      dimensions,
      origin: [0, 0, 0],
      size,
      unitLength: SCALE.resolution * SCALE.cell,
      uniform: [false, false, dimensions === 2],
    },
    boundaries: [x, y, z],
    force: shape.forced ? { acceleration: vectorAt(FORCE, ACCELERATION) } : undefined,
    initial,
    schedule: { kind: 'transient', endTime: 1000 },
    scales: {
      speed: 2 * SCALE.speed,
      temperature: isThermal(physics)
        ? [SCALE.temperature * (1 - 2 * RIPPLE), SCALE.temperature * (1 + 2 * RIPPLE)]
        : undefined,
    },
  };
}

export const lasting = (problem: Problem, endTime: number): Problem => ({
  ...problem,
  schedule: { kind: 'transient', endTime },
});

/** A Problem of the shape with every feature present, for asking a solver whether it supports the shape. */
export const sampleProblem = (shape: Shape): Problem =>
  problemOf({ shape, numbers: Array.from({ length: NUMBERS_IN_A_TRIAL }, () => 0.5) });
