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
  const thermal = isThermal(physics);
  const vectorAt = (first: number, scale: number, except?: number): Vector =>
    vector((axis) => (axis < dimensions && axis !== except ? scale * numbers[first + axis] : 0));
  const wavevectors = WAVES.map((wave) => vector((axis) => (2 * Math.PI * wave[axis]) / size[axis]));
  const [amplitudes, basis] = [Float64Array.from(numbers), new Float64Array(PER_FIELD).fill(1)];
  const field = (index: number): number => {
    let total = 0;
    for (let term = 0; term < PER_FIELD; term++) total += amplitudes[index * PER_FIELD + term] * basis[term];
    return total / 4;
  };
  // Solvers call this several times for each node, to take gradients, so all the fields share one set of sines.
  const initial = (point: Vector): State => {
    for (let wave = 0; wave < wavevectors.length; wave++) {
      const k = wavevectors[wave];
      const phase = k[0] * point[0] + k[1] * point[1] + k[2] * point[2];
      basis[1 + 2 * wave] = Math.sin(phase);
      basis[2 + 2 * wave] = Math.cos(phase);
    }
    const ux = SCALE.speed * field(0);
    const uy = SCALE.speed * field(1);
    const uz = dimensions === 3 ? SCALE.speed * field(2) : 0;
    const temperature = SCALE.temperature * (1 + RIPPLE * field(4));
    const density = SCALE.density * (1 + RIPPLE * field(3));
    if (physics.kind === 'supercritical') return { ux, uy, uz, density, temperature };
    if (physics.kind === 'gas')
      return { ux, uy, uz, density, temperature, pressure: density * physics.gasConstant * temperature };
    const pressure = SCALE.density * SCALE.speed ** 2 * field(3);
    if (physics.kind === 'magnetic')
      return { ux, uy, uz, pressure, bx: SCALE.speed * field(2), by: SCALE.speed * field(4) };
    return thermal ? { ux, uy, uz, pressure, temperature } : { ux, uy, uz, pressure };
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
      temperature: thermal ? [SCALE.temperature * (1 - 2 * RIPPLE), SCALE.temperature * (1 + 2 * RIPPLE)] : undefined,
    },
  };
}

export const lasting = (problem: Problem, endTime: number): Problem => ({
  ...problem,
  schedule: { kind: 'transient', endTime },
});

const samples = new WeakMap<Shape, Problem>();

/** A Problem of the shape with every feature present, for asking a solver whether it supports the shape. */
export function sampleProblem(shape: Shape): Problem {
  const sample = samples.get(shape) ?? problemOf({ shape, numbers: new Array(NUMBERS_IN_A_TRIAL).fill(0.5) });
  samples.set(shape, sample);
  return sample;
}
