/**
 * The triangular lattice in a periodic box. Its rows lie along x, and the resolution counts them. A site lies at the
 * origin, which makes the lattice its own mirror image. It is stored skewed: site (q, r) is at x = q + r / 2 links.
 */

import type { Domain, Vector } from '../../references/problem.js';
import { createGrid, forEachNode, type Grid, interior } from '../kernel/grid.js';
import { compileHalo, wrap } from '../kernel/halo.js';
import type { Machine } from '../kernel/machine.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import { geometryOfPoints, type SnapshotGeometry } from '../snapshot.js';

export const linkLength = ({ unitLength }: Domain, resolution: number): number => unitLength / resolution / ROW_HEIGHT;

function exactCounts(domain: Domain, resolution: number): number[] {
  const link = linkLength(domain, resolution);
  return [link, link * ROW_HEIGHT].map((spacing, axis) => (domain.uniform[axis] ? 1 : domain.size[axis] / spacing));
}

/** True, or why the lattice does not close on itself in the domain. */
export function fitsTriangles(domain: Domain, resolution: number): true | string {
  const [columns, rows] = exactCounts(domain, resolution);
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
  const brief = (count: number): number => Number(count.toFixed(3));
  if (domain.uniform[1]) return 'its rows are staggered, so the flow must vary along y';
  if (!isWhole(columns))
    return `resolution ${resolution} gives ${brief(columns)} links of the triangular lattice along x, not a whole number`;
  const needed = domain.uniform[0] ? 1 : 2;
  return (
    isWhole(rows / needed) ||
    `resolution ${resolution} gives ${brief(rows)} rows, not ${needed === 1 ? 'a whole' : 'an even'} number`
  );
}

export function siteGrid(domain: Domain, resolution: number): Grid {
  const [columns, rows] = exactCounts(domain, resolution).map(Math.round);
  return createGrid([columns, rows, 1], 1, domain.uniform);
}

export function positionOf({ origin }: Domain, { counts }: Grid, link: number, [q, r]: Vector): Vector {
  return [origin[0] + (counts[0] === 1 ? 0 : wrap(q + r / 2, counts[0]) * link), origin[1] + r * ROW_HEIGHT * link, 0];
}

export function siteGeometry(domain: Domain, grid: Grid, link: number): SnapshotGeometry {
  const points: Vector[] = [];
  forEachNode(interior(grid), (node) => points.push(positionOf(domain, grid, link, node)));
  return geometryOfPoints(domain, points, new Float64Array(points.length).fill(1));
}

/** A period along y is also half as many steps back along q. */
export function skewedHalo(machine: Machine, arrays: readonly string[]): () => void {
  const [columns, rows] = machine.grid.counts;
  return compileHalo(machine, arrays, [true, false, true], (array, { node: [q, r], side }) => {
    const image: Vector = [wrap(q + (side === 0 ? -1 : 1) * Math.floor(rows / 2), columns), wrap(r, rows), 0];
    return { terms: [[machine.address(array, image), 1]] };
  });
}
