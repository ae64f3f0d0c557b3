/**
 * Bouzidi, Firdaouss and Lallemand's linear bounce-back from a resting surface that lies a share q along the link.
 * With i pointing into the fluid and r its reverse:
 *   q < 1/2:   f_i(x) = 2 q f*_r(x) + (1 - 2 q) f*_r(x + c_i)
 *   q >= 1/2:  f_i(x) = f*_r(x) / (2 q) + (1 - 1 / (2 q)) f*_i(x)
 * Both are interpolations, never extrapolations. Where a gap is too narrow for the first, the surface is taken half-way.
 */
import { type Vector, vector } from '../../../../references/problem.js';
import { fluidShare } from '../../../bodies.js';
import { pointAt } from '../../../mesh.js';
import type { LinkRule } from '../../model.js';
import { isFluid, type Site } from './site.js';

export function interpolatedBounceBack(site: Site, solid: (point: Vector) => boolean): LinkRule {
  const { lattice, mesh, units } = site;
  return ({ node, direction }, outgoing) => {
    const [c, reverse] = [lattice.velocities[direction], lattice.opposite[direction]];
    const step = vector((axis) => -c[axis] * units.spacing);
    const twice = 2 * fluidShare(solid, pointAt(mesh, node), step);
    const behind = vector((axis) => node[axis] + c[axis]);
    const blend = (share: number, other: number): ReturnType<LinkRule> => ({
      terms: [
        [outgoing(reverse, node), share],
        [other, 1 - share],
      ],
    });
    if (twice > 1) return blend(1 / twice, outgoing(direction, node));
    if (twice < 1 && isFluid(site, behind)) return blend(twice, outgoing(reverse, behind));
    return { terms: [[outgoing(reverse, node), 1]] };
  };
}
