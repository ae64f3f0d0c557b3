/** What a periodic box keeps, and what a force adds to it. */
import { weightedMean } from '../../references/measures/norms.js';
import {
  AXES,
  MAGNETIC_FIELDS,
  type Physics,
  type Problem,
  pointOf,
  type Snapshot,
  VELOCITY_FIELDS,
  type Vector,
  vector,
  velocityOf,
} from '../../references/problem.js';
import type { Solver } from '../../solvers/solver.js';
import type { FlowProperty } from './property.js';
import { isThermal, SCALE, type Shape } from './shapes.js';

const meanOf = ({ weights }: Snapshot, value: (point: number) => number): number =>
  weightedMean(
    weights.map((_, point) => value(point)),
    weights,
  );
const densityAt = ({ fields }: Snapshot, point: number): number => fields.density?.[point] ?? SCALE.density;
const velocityAt = ({ fields }: Snapshot, point: number): Vector =>
  vector((axis) => fields[VELOCITY_FIELDS[axis]]?.[point] ?? 0);

const mass = (snapshot: Snapshot): number => meanOf(snapshot, (point) => densityAt(snapshot, point));
const momentum = (snapshot: Snapshot, velocity = (point: number): Vector => velocityAt(snapshot, point)): Vector =>
  vector((axis) => meanOf(snapshot, (point) => densityAt(snapshot, point) * velocity(point)[axis]));

/** A gas keeps its total energy. A liquid keeps its heat, which schemes count either as T or as rho T. */
function energies(physics: Physics, snapshot: Snapshot): number[] {
  const { pressure, temperature } = snapshot.fields;
  if (physics.kind !== 'gas') {
    const heatAt = (point: number): number => temperature?.[point] ?? Number.NaN;
    return [meanOf(snapshot, heatAt), meanOf(snapshot, (point) => heatAt(point) * densityAt(snapshot, point))];
  }
  const kinetic = (point: number): number =>
    (densityAt(snapshot, point) * Math.hypot(...velocityAt(snapshot, point)) ** 2) / 2;
  return [meanOf(snapshot, (point) => (pressure?.[point] ?? Number.NaN) / (physics.gamma - 1) + kinetic(point))];
}

/** Starts from the velocity that the Problem asked for, so that an offset in the reported one shows too. */
function momentumResidual(problem: Problem, before: Snapshot, after: Snapshot): number {
  const acceleration = (problem.force?.acceleration ?? [0, 0, 0]) as Vector;
  const [first, last] = [
    momentum(before, (point) => velocityOf(problem.initial(pointOf(before, point)))),
    momentum(after),
  ];
  const missing = AXES.map((axis) => last[axis] - first[axis] - mass(before) * acceleration[axis] * after.time);
  return Math.hypot(...missing) / (SCALE.density * SCALE.speed);
}

/** The mean field, which is the flux through the box. */
function fluxResidual(_: Problem, before: Snapshot, after: Snapshot): number {
  const [first, last] = [before, after].map((snapshot) =>
    MAGNETIC_FIELDS.map((name) => meanOf(snapshot, (point) => snapshot.fields[name]?.[point] ?? Number.NaN)),
  );
  return Math.hypot(last[0] - first[0], last[1] - first[1]) / SCALE.speed;
}

export function conservationProperties(solver: Solver): FlowProperty[] {
  const property = (
    name: string,
    applies: (shape: Shape) => boolean,
    change: (problem: Problem, before: Snapshot, after: Snapshot) => number,
  ): FlowProperty => ({
    name,
    relativeToWhole: change !== momentumResidual,
    appliesTo: (shape) => shape.walls === 'none' && applies(shape),
    async residual({ steps }, problem, evolve): Promise<number> {
      const { before, after } = await evolve(solver, problem, steps);
      return change(problem, before, after);
    },
  });
  const properties = {
    mass: [
      property(
        'mass is conserved',
        () => true,
        (_, before, after) => Math.abs(mass(after) / mass(before) - 1),
      ),
    ],
    momentum: [
      property('momentum is conserved', ({ forced }) => !forced, momentumResidual),
      property('a force adds exactly its momentum', ({ forced }) => forced, momentumResidual),
    ],
    'magnetic-flux': [
      property('magnetic flux is conserved', ({ physics }) => physics.kind === 'magnetic', fluxResidual),
    ],
    energy: [
      property(
        'energy is conserved',
        ({ forced, physics }) => !forced && isThermal(physics),
        ({ physics }, before, after) => {
          const [first, last] = [energies(physics, before), energies(physics, after)];
          return Math.min(...last.map((value, index) => Math.abs(value / first[index] - 1)));
        },
      ),
    ],
  };
  return (solver.guarantees?.conserves ?? []).flatMap((quantity) => properties[quantity]);
}
