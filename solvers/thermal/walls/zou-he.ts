/**
 * Zou and He's rule for a flat side with a given velocity, on any standard lattice. The known populations fix the density,
 * rho (1 - j_inward) = S_along + 2 S_outward. Each missing one is its reverse plus 6 w rho c.j, and together they then take
 * up what the momentum along the side still lacks. j is the momentum of unit density that shows the given velocity.
 * Where the density is given instead, the same relation fixes j_inward. At an edge or a corner both are given, and the
 * pairs that are missing both ways share the mass that is still lacking.
 */
import { AXES } from '../../../references/problem.js';
import { add, dot, type Expr, multiply, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { ThermalSetup } from '../scheme.js';
import { fromBeyond, type Region } from './on-nodes.js';

/** How the fluid moves at a wall's node, and what it feels there. */
export interface WallMotion {
  readonly velocity: readonly Expr[];
  readonly acceleration: readonly Expr[];
  /** On a face it replaces the normal velocity. An edge or a corner needs it. */
  readonly density?: Expr;
}

export function zouHe({ lattice, flow }: ThermalSetup, region: Region, f: readonly Expr[], wall: WallMotion): Expr[] {
  const { velocities, weights, opposite } = lattice;
  const missing = velocities.map((c) => fromBeyond(c, region).length > 0);
  // What the scheme adds to the momentum for its velocity: half a step of the force, or nothing.
  const lead = flow.moments(
    lattice,
    f.map(() => 0),
    wall.acceleration,
  ).velocity;
  const known = sum(f.map((population, i) => (missing[i] ? 0 : multiply(missing[opposite[i]] ? 2 : 1, population))));
  const normals = AXES.filter((axis) => region.inward[axis] !== 0);
  const j = AXES.map((axis) =>
    wall.density !== undefined && normals.length === 1 && normals[0] === axis
      ? formula`${region.inward[axis]} * (1 - (1 + ${known}) / ${wall.density})`
      : subtract(wall.velocity[axis], lead[axis]),
  );
  const density = wall.density ?? formula`(1 + ${known}) / (1 - ${dot(region.inward, j)})`;
  const buried = opposite.map((reverse, i) => missing[i] && missing[reverse]);
  const pushed = f.map((population, i) => {
    const push = formula`6 * ${weights[i]} * ${density} * ${dot(velocities[i], j)}`;
    return !missing[i] ? population : buried[i] ? multiply(0.5, push) : add(f[opposite[i]], push);
  });
  const room = weights.reduce((total, weight, i) => total + (buried[i] ? weight : 0), 0);
  const bounced = pushed.map((population, i) =>
    buried[i] ? formula`${population} + ${weights[i] / room} * (${density} - 1 - ${sum(pushed)})` : population,
  );
  const lacking = AXES.map((axis) => {
    const along = velocities.map((c) => c[axis]);
    const carriers = along.filter((component, i) => missing[i] && component !== 0).length;
    if (region.inward[axis] !== 0 || carriers === 0) return 0;
    return formula`(${density} * ${j[axis]} - ${dot(along, bounced)}) * ${1 / carriers}`;
  });
  return bounced.map((population, i) =>
    missing[i] ? formula`${population} + ${dot(velocities[i], lacking)}` : population,
  );
}

/** Scott's advice: with BGK, the rule makes the heated cavity diverge at tau = 0.55. */
export const LOWEST_ZOU_HE_TAU = 0.6;
