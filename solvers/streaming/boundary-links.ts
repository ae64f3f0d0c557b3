/** The populations that streaming alone does not deliver: those across a periodic side, a wall or a body's surface. */
import { AXES, type Vector, vector } from '../../references/problem.js';
import { type Box, forEachNode, forEachNodeBetween, interior } from '../kernel/grid.js';
import { wrap } from '../kernel/halo.js';
import { type LinkList, linkList } from '../kernel/links.js';
import type { Machine } from '../kernel/machine.js';
import { pointAt } from '../mesh.js';
import { incomingSlot, nextParity, outgoingSlot } from './in-place.js';
import type { CutLink, Outgoing, Parity, StreamingModel } from './model.js';

/** The links that follow the collision of a step begun at `parity`. */
export function boundaryLinks(machine: Machine, model: StreamingModel, parity: Parity): LinkList {
  const { counts, halo } = machine.grid;
  const { solid, periodic, collapsed, mesh } = model;
  const wrapped = (node: Vector): Vector =>
    vector((axis) => (periodic[axis] ? wrap(node[axis], counts[axis]) : node[axis]));
  const isSolid = (node: Vector): boolean => solid?.(pointAt(mesh, node)) ?? false;
  const links = linkList();

  for (const set of model.sets) {
    const { velocities } = set.lattice;
    const leaving = velocities.map((_, direction) => outgoingSlot(set, direction, parity));
    const arriving = velocities.map((_, direction) => incomingSlot(set, direction, nextParity(parity)));
    const outgoing: Outgoing = (direction, node) => machine.address(leaving[direction], wrapped(node));

    const visit = (node: Vector): void => {
      if (isSolid(node)) return;
      velocities.forEach((c, direction) => {
        const source = vector((axis) => (collapsed[axis] ? 0 : node[axis] - c[axis]));
        const outside = AXES.filter((axis) => source[axis] < 0 || source[axis] >= counts[axis]);
        if (outside.length === 0 && !isSolid(source)) return;
        const crossed: CutLink['crossed'] = outside
          .filter((axis) => !periodic[axis])
          .map((axis) => ({ axis, side: source[axis] < 0 ? 0 : 1 }));
        const target = machine.address(arriving[direction], node);
        if (crossed.length === 0 && !isSolid(wrapped(source))) {
          links.add(target, [[outgoing(direction, source), 1]]);
          return;
        }
        const value = set.boundary({ node, direction, crossed }, outgoing);
        if (value) links.add(target, value.terms, value.constant);
      });
    };
    const untouched: Box = { from: halo, to: vector((axis) => counts[axis] - halo[axis]) };
    if (solid) forEachNode(interior(machine.grid), visit);
    else forEachNodeBetween(interior(machine.grid), untouched, visit);
  }
  return links;
}
