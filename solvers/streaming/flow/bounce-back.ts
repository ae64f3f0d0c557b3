/**
 * Half-way bounce-back: f_i = f*_reverse + 6 w_i c_i.u_wall, at the reference density so that a sliding wall adds no mass.
 * An inlet is a wall that moves with the velocity given where the link meets it.
 */
import { type Boundary, type Problem, type Vector, vector, velocityOf } from '../../../references/problem.js';
import type { LatticeUnits } from '../../lattice-units.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { CutLink, LinkRule } from '../model.js';

const REST: Vector = [0, 0, 0];

function velocityAt(boundary: Boundary, point?: Vector): Vector {
  if (boundary.kind === 'inlet' && point) return velocityOf(boundary.state(point));
  return (boundary.kind === 'wall' && boundary.velocity) || REST;
}

/**
 * The velocity of the wall that a link meets. Where walls meet, the component normal to one of them is that wall's own,
 * and any other is their mean. So a lid does not push through the side walls, which would cost an order of accuracy.
 * Only an inlet needs the point.
 */
export function wallVelocity({ boundaries }: Problem, crossed: CutLink['crossed'], point?: Vector): Vector {
  const walls = crossed.flatMap(({ axis, side }) => {
    const boundary = boundaries[axis][side];
    return boundary.kind === 'pressure' ? [] : { axis, velocity: velocityAt(boundary, point) };
  });
  return vector(
    (axis) =>
      walls.find((wall) => wall.axis === axis)?.velocity[axis] ??
      walls.reduce((mean, wall) => mean + wall.velocity[axis] / walls.length, 0),
  );
}

/** 6 w_i c_i.u_wall: the mass that a link gains in each step. */
export function wallPush(
  { velocities, weights }: Lattice,
  problem: Problem,
  units: LatticeUnits,
  { node, direction, crossed }: CutLink,
): number {
  const c = velocities[direction];
  const midpoint = vector((axis) =>
    axis < problem.domain.dimensions
      ? problem.domain.origin[axis] + (node[axis] + (1 - c[axis]) / 2) * units.spacing
      : 0,
  );
  const u = wallVelocity(problem, crossed, midpoint);
  return (6 * weights[direction] * (c[0] * u[0] + c[1] * u[1] + c[2] * u[2])) / units.speed;
}

export function halfWayBounceBack(lattice: Lattice, problem: Problem, units: LatticeUnits): LinkRule {
  return (link, outgoing) => ({
    terms: [[outgoing(lattice.opposite[link.direction], link.node), 1]],
    constant: wallPush(lattice, problem, units, link),
  });
}
