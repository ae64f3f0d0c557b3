/** The layer of nodes outside the domain: periodic copies, or mirror images about a wall that lies half a cell out. */
import { AXES, type Vector, vector } from '../../../references/problem.js';
import { forEachNodeBetween, interior } from '../../kernel/grid.js';
import { wrap } from '../../kernel/halo.js';
import { linkList } from '../../kernel/links.js';
import type { Machine } from '../../kernel/machine.js';
import { periodicAxes, pointAt } from '../../mesh.js';
import type { ThermalSetup } from '../../thermal/scheme.js';
import type { Met } from '../../thermal/walls/sides.js';

/** The value that one wall holds an array at, at a point of it; `undefined` for no flux. */
export type WallValue = (wall: Met[number], point: Vector) => number | undefined;

/**
 * Each wall that holds a value reflects the image about it. Beyond two such walls the order of the reflections would
 * matter if their values differed, so the ghost takes the mean over both orders.
 */
export function compileGhosts(
  machine: Machine,
  { problem, mesh }: ThermalSetup,
  arrays: Readonly<Record<string, WallValue>>,
): () => void {
  const { counts } = machine.grid;
  const [periodic, { origin, size }] = [periodicAxes(problem), problem.domain];
  const links = linkList();
  forEachNodeBetween(interior(machine.grid, 1), interior(machine.grid), (ghost) => {
    const image = vector((axis) =>
      periodic[axis] ? wrap(ghost[axis], counts[axis]) : Math.max(0, Math.min(counts[axis] - 1, ghost[axis])),
    );
    const met: Met = AXES.flatMap((axis) =>
      periodic[axis] || ghost[axis] === image[axis] ? [] : { axis, side: ghost[axis] < 0 ? 0 : 1 },
    );
    const inside = pointAt(mesh, image);
    const onWall = ({ axis: normal, side }: Met[number]): Vector =>
      vector((axis) => (axis === normal ? origin[axis] + side * size[axis] : inside[axis]));
    for (const [array, valueAt] of Object.entries(arrays)) {
      const held = met.flatMap((wall) => valueAt(wall, onWall(wall)) ?? []);
      const reflected = held.length % 2 === 1;
      const constant = reflected ? (2 * held.reduce((total, value) => total + value)) / held.length : 0;
      links.add(machine.address(array, ghost), [[machine.address(array, image), reflected ? -1 : 1]], constant);
    }
  });
  return machine.compileLinks(links);
}
