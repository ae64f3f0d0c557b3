/**
 * A side at a given pressure, half a cell beyond the last nodes. A ghost node copies the last one, but for its density:
 * f*_i(ghost) = f*_i(last) + 2 w_i (rho_side - rho_last). So momentum and stress have no normal gradient, and a developed
 * flow passes unchanged. Anti-bounce-back would instead take the shear stress away, and bend the profile.
 */
import { type Vector, vector } from '../../../../references/problem.js';
import { numberOf } from '../../../kernel/expression.js';
import type { Term } from '../../../kernel/links.js';
import type { Lattice } from '../../../lattices/lattice.js';
import type { CutLink, LinkRule } from '../../model.js';
import type { FlowScheme } from '../scheme.js';
import { whole } from '../split.js';
import { isFluid, type Site, sidesMet } from './site.js';

const REST: Vector = [0, 0, 0];

/** What each population gains from a unit of density at rest: the weights, for the usual equilibrium. */
export function densityShares(scheme: FlowScheme, lattice: Lattice): number[] {
  return scheme.equilibrium(lattice, { excess: 1, density: 2, velocity: REST }).map((part) => numberOf(whole(part)));
}

/** What the density gains from a unit of each population: 1, unless the scheme has moments of its own. */
export function densityCounts(scheme: FlowScheme, lattice: Lattice): number[] {
  const excessOf = (direction: number, amount: number): number => {
    const populations = lattice.weights.map((_, i) => (i === direction ? amount : 0));
    return numberOf(scheme.moments(lattice, populations, REST).excess);
  };
  return lattice.weights.map((_, i) => excessOf(i, 0.5) - excessOf(i, -0.5));
}

/** The node that a link's ghost copies; `undefined` if the link meets any other kind of side, or a body. */
export function copiedNode(site: Site, link: CutLink): Vector | undefined {
  const { node, direction, crossed } = link;
  if (crossed.length === 0 || sidesMet(site, link).some(({ kind }) => kind !== 'pressure')) return undefined;
  const c = site.lattice.velocities[direction];
  const last = vector((axis) => node[axis] - (crossed.some((side) => side.axis === axis) ? 0 : c[axis]));
  return isFluid(site, last) ? last : undefined;
}

/** Gives `undefined` for a link that is not its own. */
export function pressureLinks(scheme: FlowScheme, site: Site): LinkRule {
  const { lattice, units } = site;
  const [shares, counts] = [densityShares(scheme, lattice), densityCounts(scheme, lattice)];
  return (link, outgoing) => {
    const last = copiedNode(site, link);
    if (!last) return undefined;
    const pressures = sidesMet(site, link).flatMap((side) => (side.kind === 'pressure' ? side.pressure : []));
    const excess = (3 * pressures.reduce((total, pressure) => total + pressure)) / (pressures.length * units.pressure);
    const share = 2 * shares[link.direction];
    return {
      terms: counts.map((count, i): Term => [outgoing(i, last), Number(i === link.direction) - share * count]),
      constant: share * excess,
    };
  };
}
