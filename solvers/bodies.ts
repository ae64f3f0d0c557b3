/** Where a Problem's solid bodies are, for any solver. Along a periodic axis they repeat. */
import { AXES, type Axis, type Body, type Problem, type Vector, vector } from '../references/problem.js';
import { varyingAxes } from './mesh.js';

/** A cut is placed to 2^-40 of its link, and then rounded, so that a face that lies half-way is exactly half-way. */
const [BISECTIONS, ROUNDING] = [40, 2 ** 30];
/** A thinner body could slip between the nodes. */
const FEWEST_CELLS = 2;

function holds(body: Body, point: Vector, axes: readonly Axis[]): boolean {
  return body.kind === 'cylinder'
    ? (point[0] - body.centre[0]) ** 2 + (point[1] - body.centre[1]) ** 2 < body.radius ** 2
    : axes.every((axis) => body.from[axis] <= point[axis] && point[axis] <= body.to[axis]);
}

/** Whether a point is inside a body; `undefined` if there are none. */
export function insideBodies(problem: Problem): ((point: Vector) => boolean) | undefined {
  const { bodies, domain, boundaries } = problem;
  if (!bodies?.length) return undefined;
  const axes = varyingAxes(problem);
  const [xs, ys, zs] = AXES.map((axis) =>
    axes.includes(axis) && boundaries[axis][0].kind === 'periodic' ? [0, -domain.size[axis], domain.size[axis]] : [0],
  );
  const shifts = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])));
  return ([x, y, z]) =>
    shifts.some(([dx, dy, dz]) => bodies.some((body) => holds(body, [x + dx, y + dy, z + dz], axes)));
}

/** The share of a step that lies in the fluid, for a step from the fluid into a body. */
export function fluidShare(inside: (point: Vector) => boolean, start: Vector, step: Vector): number {
  let [wet, dry] = [0, 1];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (wet + dry) / 2;
    if (inside(vector((axis) => start[axis] + middle * step[axis]))) dry = middle;
    else wet = middle;
  }
  return Math.round(wet * ROUNDING) / ROUNDING;
}

/** True, or why the grid cannot see a body. */
export function resolvesBodies(problem: Problem, resolution: number): true | string {
  const thicknesses = (problem.bodies ?? []).flatMap((body) =>
    body.kind === 'cylinder' ? 2 * body.radius : varyingAxes(problem).map((axis) => body.to[axis] - body.from[axis]),
  );
  const cells = (Math.min(...thicknesses) * resolution) / problem.domain.unitLength;
  return (
    cells > FEWEST_CELLS - 1e-9 ||
    `a body is ${Number(cells.toPrecision(2))} cells thick at resolution ${resolution}, and needs at least ${FEWEST_CELLS}`
  );
}
