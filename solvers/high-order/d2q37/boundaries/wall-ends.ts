/** Ghost populations that enter obliquely near the end of a wall, from beyond that end. */
import { type Vector, vector } from '../../../../references/problem.js';
import { wrap } from '../../../kernel/halo.js';
import { type LinkList, linkList, type Term } from '../../../kernel/links.js';
import type { Machine } from '../../../kernel/machine.js';
import { outgoingSlot } from '../../../streaming/in-place.js';
import type { Parity } from '../../../streaming/model.js';
import { D2Q37, POPULATIONS, reflected } from '../lattice.js';
import { arrivingIn, type LatticeWall, nodeAt, ROWS } from './wall.js';

/**
 * A periodic wall takes them from its other end. In a corner each is the sum of its images in the ghost rows of the two
 * walls, less its image in the gas: both walls return the mass that left through the corner, and this counts it once.
 */
export function wallEnds(machine: Machine, walls: readonly LatticeWall[], parity: Parity): LinkList {
  const { counts, halo } = machine.grid;
  const enclosed = new Set(walls.map(({ axis }) => axis)).size > 1;
  const at = (direction: number, node: Vector): number =>
    machine.address(outgoingSlot(POPULATIONS, direction, parity), node);
  const image = (direction: number, node: Vector, axes: readonly number[]): number =>
    at(
      axes.reduce(reflected, direction),
      vector((axis) => (axes.includes(axis) ? (node[axis] < 0 ? 0 : 2 * counts[axis]) - 1 - node[axis] : node[axis])),
    );
  const links = linkList();
  for (const wall of walls) {
    const along = 1 - wall.axis;
    if (halo[along] === 0 || (enclosed && wall.axis === 0)) continue;
    for (const row of ROWS) {
      const ghost = (column: number): Vector => nodeAt(counts, wall, -1 - row, column);
      for (const direction of arrivingIn(wall, row)) {
        for (let column = 0; column < counts[along]; column++) {
          const source = column - D2Q37.velocities[direction][along];
          if (source === wrap(source, counts[along])) continue;
          const node = ghost(source);
          const terms: Term[] = enclosed
            ? [
                [image(direction, node, [0]), 1],
                [image(direction, node, [1]), 1],
                [image(direction, node, [0, 1]), -1],
              ]
            : [[at(direction, ghost(wrap(source, counts[along]))), 1]];
          links.add(at(direction, node), terms);
        }
      }
    }
  }
  return links;
}
