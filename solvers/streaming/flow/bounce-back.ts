/** Half-way bounce-back: f_i = f*_reverse + 6 w_i c_i.u_wall, at the reference density so that a sliding wall adds no mass. */
import { type Problem, type Vector, vector } from '../../../references/problem.js';
import type { LatticeUnits } from '../../lattice-units.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { CutLink, LinkRule } from '../model.js';

/**
 * The velocity of the wall that a link meets. Where walls meet, the component normal to one of them is that wall's own,
 * and any other is their mean. So a lid does not push through the side walls, which would cost an order of accuracy.
 */
export function wallVelocity({ boundaries }: Problem, crossed: CutLink['crossed']): Vector {
  const walls = crossed.map(({ axis, side }) => {
    const boundary = boundaries[axis][side];
    return { axis, velocity: (boundary.kind === 'wall' && boundary.velocity) || [0, 0, 0] };
  });
  return vector(
    (axis) =>
      walls.find((wall) => wall.axis === axis)?.velocity[axis] ??
      walls.reduce((mean, wall) => mean + wall.velocity[axis] / walls.length, 0),
  );
}

export function halfWayBounceBack(lattice: Lattice, problem: Problem, units: LatticeUnits): LinkRule {
  return ({ node, direction, crossed }, outgoing) => {
    const [c, u] = [lattice.velocities[direction], wallVelocity(problem, crossed)];
    return {
      terms: [[outgoing(lattice.opposite[direction], node), 1]],
      constant: (6 * lattice.weights[direction] * (c[0] * u[0] + c[1] * u[1] + c[2] * u[2])) / units.speed,
    };
  };
}
