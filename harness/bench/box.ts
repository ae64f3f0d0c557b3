/** The Problem on which a solver is timed: a cavity with a moving lid if it can, or else a simpler box. */
import { type Problem, type Vector, vector } from '../../references/problem.js';
import type { Solver } from '../../solvers/solver.js';
import { SCALE, SHAPES, type Shape, sidesOf } from '../properties/shapes.js';
import { NUMBERS_IN_A_TRIAL, problemOf } from '../properties/trial.js';
import { UsageError } from '../usage-error.js';

/** Cells along each axis: two numbers for a plane. Along an axis of one cell nothing varies. */
export type Size = readonly number[];

export interface Box {
  readonly name: string;
  readonly problem: Problem;
  readonly resolution: number;
}

const KINDS = [
  { name: 'cavity', walls: 'box', movingWalls: true },
  { name: 'closed', walls: 'box', movingWalls: false },
  { name: 'periodic', walls: 'none', movingWalls: false },
] as const;
const LONGEST_SIDE = 2 ** 20;
/** Far more steps than any machine takes. */
const END_TIME = 1e12;
const REST: Vector = [0, 0, 0];

export function parseSize(text: string): Size {
  const size = /^\d+(x\d+){1,2}$/i.test(text.trim()) ? text.split(/x/i).map(Number) : [];
  if (size.length === 0)
    throw new UsageError(`a size is cells along each axis, such as 256x256 or 128x128x128, not "${text}"`);
  if (size.some((count) => count < 1 || count > LONGEST_SIDE) || size.every((count) => count === 1))
    throw new UsageError(
      `each side of the size ${text} must have 1 to ${LONGEST_SIDE} cells, and one side more than 1`,
    );
  return size;
}

/** The fluid and the cells are those of `check`, whatever the size, so a larger box is no less stable. */
function boxProblem(shape: Shape, size: Size): Problem {
  const atRest = problemOf({ shape, numbers: Array(NUMBERS_IN_A_TRIAL).fill(0) });
  const { density, pressure, temperature } = atRest.initial(REST);
  const lengths = vector((axis) => (size[axis] ?? 1) * SCALE.cell);
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const uniform = (size[axis] ?? 1) === 1;
    const lid: Vector = axis === 1 ? [SCALE.speed, 0, 0] : REST;
    return { uniform, sides: sidesOf(uniform ? { ...shape, walls: 'none' } : shape, axis, [REST, lid]) };
  });
  // A weak flow everywhere: ahead of a front that runs into still fluid, values are subnormal, and so very slow.
  const ripple = (share: number): number => SCALE.speed * share * (1 - share);
  return {
    ...atRest,
    domain: { ...atRest.domain, size: lengths, uniform: [x.uniform, y.uniform, z.uniform] },
    boundaries: [x.sides, y.sides, z.sides],
    initial: (point) => ({
      ux: ripple(point[1] / lengths[1]),
      uy: ripple(point[0] / lengths[0]),
      density,
      pressure,
      temperature,
    }),
    schedule: { kind: 'transient', endTime: END_TIME },
  };
}

/** The first box that the solver supports, or why it supports none. */
export function boxFor(solver: Solver, size: Size): Box | string {
  const reasons: string[] = [];
  for (const { name, walls, movingWalls } of KINDS) {
    reasons.length = 0;
    for (const shape of SHAPES) {
      if (
        shape.forced ||
        shape.dimensions !== size.length ||
        shape.walls !== walls ||
        shape.movingWalls !== movingWalls
      )
        continue;
      const problem = boxProblem(shape, size);
      const answer = solver.supports(problem, SCALE.resolution);
      if (answer === true) return { name, problem, resolution: SCALE.resolution };
      reasons.push(answer);
    }
  }
  // That a solver has other physics says least, so any other reason comes first.
  return reasons.find((reason) => !reason.startsWith('it solves')) ?? reasons[0];
}
