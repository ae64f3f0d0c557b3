/** The populations that streaming alone does not deliver: those across a periodic side, a wall or a body's surface. */
import { AXES, type Vector, vector } from '../../references/problem.js';
import {
  type Box,
  displacement,
  forEachNode,
  forEachNodeBetween,
  type Grid,
  indexOf,
  interior,
} from '../kernel/grid.js';
import { wrap } from '../kernel/halo.js';
import { type LinkList, linkList } from '../kernel/links.js';
import type { Machine } from '../kernel/machine.js';
import { pointAt } from '../mesh.js';
import { incomingSlot, nextParity, outgoingSlot } from './in-place.js';
import type { CutLink, Outgoing, Parity, StreamingModel } from './model.js';

const DIGITS = [1, 3, 9];

/** 1 at the index of each node inside a body; `undefined` if the model has none. */
export function solidNodes(grid: Grid, { solid, mesh }: StreamingModel): Uint8Array | undefined {
  if (!solid) return undefined;
  const mask = new Uint8Array(grid.length);
  forEachNode(interior(grid), (node) => {
    if (solid(pointAt(mesh, node))) mask[indexOf(grid, node)] = 1;
  });
  return mask;
}

/** The links that follow the collision of a step begun at `parity`. Each row of nodes has a group of its own. */
export function boundaryLinks(
  machine: Machine,
  model: StreamingModel,
  parity: Parity,
  solid = solidNodes(machine.grid, model),
): LinkList {
  const { grid } = machine;
  const { counts, halo, strides } = grid;
  const { periodic, collapsed } = model;
  const [, secondAxis, thirdAxis = secondAxis] = AXES.filter((axis) => !collapsed[axis]);
  const place = (index: number, axis: number): number =>
    (periodic[axis] ? wrap(index, counts[axis]) : index) * strides[axis];
  const wrapped = (node: Vector): number => place(node[0], 0) + place(node[1], 1) + place(node[2], 2);
  /** Along an axis, a position is inside (0), below (1) or above (2); along all three, a number in base 3. */
  const beyond = (index: number, axis: number): number =>
    collapsed[axis] ? 0 : (index < 0 ? 1 : index >= counts[axis] ? 2 : 0) * DIGITS[axis];
  const crossings = Array.from({ length: 27 }, (_, code): CutLink['crossed'] =>
    AXES.flatMap((axis) => {
      const digit = Math.floor(code / DIGITS[axis]) % 3;
      return digit === 0 || periodic[axis] ? [] : { axis, side: digit === 1 ? 0 : 1 };
    }),
  );
  const links = linkList();

  for (const set of model.sets) {
    const { velocities } = set.lattice;
    const origin: Vector = [0, 0, 0];
    const leaving = velocities.map((_, i) => machine.address(outgoingSlot(set, i, parity), origin));
    const arriving = velocities.map((_, i) => machine.address(incomingSlot(set, i, nextParity(parity)), origin));
    const shifts = velocities.map((c) => displacement(grid, c));
    const outgoing: Outgoing = (direction, node) => leaving[direction] + wrapped(node);
    let previous = origin;

    const visit = (node: Vector): void => {
      const here = displacement(grid, node);
      if (solid?.[grid.first + here]) return;
      if (node[secondAxis] !== previous[secondAxis] || node[thirdAxis] !== previous[thirdAxis]) links.endGroup();
      previous = node;
      for (let direction = 0; direction < velocities.length; direction++) {
        const c = velocities[direction];
        const outside = beyond(node[0] - c[0], 0) + beyond(node[1] - c[1], 1) + beyond(node[2] - c[2], 2);
        if (outside === 0 && !solid?.[grid.first + here - shifts[direction]]) continue;
        const crossed = crossings[outside];
        const source = wrapped([node[0] - c[0], node[1] - c[1], node[2] - c[2]]);
        if (crossed.length === 0 && !solid?.[grid.first + source]) {
          links.copy(arriving[direction] + here, leaving[direction] + source);
          continue;
        }
        const value = set.boundary({ node, direction, crossed }, outgoing);
        if (value) links.add(arriving[direction] + here, value.terms, value.constant);
      }
    };
    const untouched: Box = { from: halo, to: vector((axis) => counts[axis] - halo[axis]) };
    if (solid) forEachNode(interior(grid), visit);
    else forEachNodeBetween(interior(grid), untouched, visit);
    links.endGroup();
  }
  return links;
}
