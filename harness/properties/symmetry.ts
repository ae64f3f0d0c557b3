/** The equations have no preferred place, direction or axis, and neither may a solver. */
import { AXES, type Problem, vector } from '../../references/problem.js';
import type { Relation, Solver } from '../../solvers/solver.js';
import type { FlowProperty } from './property.js';
import { cellSize, SCALE } from './shapes.js';
import { IDENTITY, mirror, mismatch, shift, swap, type Transform, transformed } from './transform.js';
import { problemOf, sampleProblem } from './trial.js';

const axesOf = ({ domain }: Problem): typeof AXES => AXES.slice(0, domain.dimensions);

/**
 * Two cells along every periodic axis at once. Such shifts come round after 7, 4 and 3 turns along the three axes;
 * these share no factor, so the powers of this one shift include the shift along each axis alone.
 */
function diagonalShift(problem: Problem): Transform[] {
  const periodic = axesOf(problem).filter((axis) => problem.boundaries[axis][0].kind === 'periodic');
  const by = vector((axis) => (periodic.includes(axis) ? 2 * cellSize(problem.physics, axis) : 0));
  return periodic.length > 0 ? [shift(by)] : [];
}

function follows(solver: Solver, name: string, transformsOf: (problem: Problem) => Transform[]): FlowProperty {
  return {
    name,
    appliesTo: (shape) => transformsOf(sampleProblem(shape)).length > 0,
    alsoRuns: (problem) => transformsOf(problem).map((transform) => transformed(problem, transform)),
    async residual({ steps }, problem, evolve): Promise<number> {
      const { after } = await evolve(solver, problem, steps);
      let largest = 0;
      for (const transform of transformsOf(problem)) {
        const other = await evolve(solver, transformed(problem, transform), steps);
        largest = Math.max(largest, mismatch(problem, transform, after, other.after));
      }
      return largest;
    },
  };
}

function restStaysAtRest(solver: Solver): FlowProperty {
  return {
    name: 'rest stays at rest',
    appliesTo: ({ forced, movingWalls }) => !forced && !movingWalls,
    async residual({ shape, numbers, steps }, _, evolve): Promise<number> {
      const problem = problemOf({ shape, numbers: numbers.map(() => 0) });
      const { before, after } = await evolve(solver, problem, steps);
      const { ux: _x, uy: _y, uz: _z, ...scalars } = before.fields;
      return mismatch(problem, IDENTITY, { ...before, fields: scalars }, after);
    },
  };
}

export function symmetryProperties(solver: Solver): FlowProperty[] {
  const properties = {
    rest: restStaysAtRest(solver),
    mirror: follows(solver, 'a mirrored problem gives the mirrored answer', (problem) => axesOf(problem).map(mirror)),
    swap: follows(solver, 'swapped axes give the swapped answer', (problem) =>
      axesOf(problem)
        .slice(1)
        .map((axis) => swap(0, axis)),
    ),
    shift: follows(solver, 'a shifted problem gives the shifted answer', diagonalShift),
  };
  return (solver.guarantees?.symmetries ?? []).map((symmetry) => properties[symmetry]);
}

export function relationProperty({ name, expect, solvers }: Relation): FlowProperty {
  const pair = solvers(0);
  return {
    name,
    mustDiffer: expect === 'different',
    appliesTo: (shape) => pair.every((solver) => solver.supports(sampleProblem(shape), SCALE.resolution) === true),
    async residual({ numbers, steps }, problem, evolve): Promise<number> {
      const [first, second] = solvers(numbers[0]);
      return mismatch(
        problem,
        IDENTITY,
        (await evolve(first, problem, steps)).after,
        (await evolve(second, problem, steps)).after,
      );
    },
  };
}
