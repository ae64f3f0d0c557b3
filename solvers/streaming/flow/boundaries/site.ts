/** What the rules for a flow's cut links share: the grid that they act on, and the slots of each link. */
import { AXES, type Boundary, type Vector, vector } from '../../../../references/problem.js';
import { insideBodies } from '../../../bodies.js';
import { wrap } from '../../../kernel/halo.js';
import type { Machine } from '../../../kernel/machine.js';
import { type Mesh, periodicAxes, pointAt } from '../../../mesh.js';
import { boundaryLinks } from '../../boundary-links.js';
import { incomingSlot, nextParity, outgoingSlot } from '../../in-place.js';
import type { CutLink, Parity, PopulationSet, StreamingModel } from '../../model.js';
import type { FlowSetup } from '../model.js';

export interface Site extends Pick<FlowSetup, 'problem' | 'lattice' | 'units'> {
  readonly mesh: Mesh;
  readonly solid?: (point: Vector) => boolean;
}

/** A cut link, with the addresses of the population that left along it and of the one that arrives in return. */
export interface Exchange extends CutLink {
  readonly left: number;
  readonly arrived: number;
}

export function siteOf({ problem, lattice, units }: Omit<Site, 'mesh' | 'solid'>, mesh: Mesh): Site {
  return { problem, lattice, units, mesh, solid: insideBodies(problem) };
}

export const sidesMet = ({ problem }: Site, { crossed }: CutLink): Boundary[] =>
  crossed.map(({ axis, side }) => problem.boundaries[axis][side]);

/** The node's image in the domain, along periodic axes. */
export function wrapped({ problem, mesh }: Site, node: Vector): Vector {
  const periodic = periodicAxes(problem);
  return vector((axis) => (periodic[axis] ? wrap(node[axis], mesh.counts[axis]) : node[axis]));
}

/** Whether the node is in the domain and outside every body. */
export function isFluid(site: Site, node: Vector): boolean {
  const [{ mesh, solid }, image] = [site, wrapped(site, node)];
  return AXES.every((axis) => image[axis] >= 0 && image[axis] < mesh.counts[axis]) && !solid?.(pointAt(mesh, image));
}

/** Every cut link of a set, by default the flow's, as memory holds it at the end of a step begun at `parity`. */
export function exchangesOf(
  { problem, lattice, mesh, solid }: Site,
  machine: Machine,
  parity: Parity,
  set: PopulationSet = { name: 'f', lattice },
): Exchange[] {
  const exchanges: Exchange[] = [];
  const boundary = (link: CutLink): undefined => {
    exchanges.push({
      ...link,
      left: machine.address(outgoingSlot(set, set.lattice.opposite[link.direction], parity), link.node),
      arrived: machine.address(incomingSlot(set, link.direction, nextParity(parity)), link.node),
    });
  };
  const model: Partial<StreamingModel> = {
    mesh,
    solid,
    periodic: periodicAxes(problem),
    collapsed: problem.domain.uniform,
    sets: [{ ...set, boundary }],
  };
  boundaryLinks(machine, model as StreamingModel, parity);
  return exchanges;
}
