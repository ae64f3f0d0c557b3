/** The triangular lattice, stored row by row with the odd rows half a link to the right. It wraps round both ways. */
import type { Problem, Vector } from '../../references/problem.js';
import { wrap } from '../kernel/halo.js';
import { HALF_LINKS, ROW_HEIGHT, ROWS } from '../lattices/triangular.js';

/** The fastest particle moves two links: so thick is a wall, and so wide the copy of each end of a row at the other. */
export const REACH = 2;

export interface Lattice {
  readonly columns: number;
  /** With those of the walls. */
  readonly rows: number;
  /** Solid rows below the domain, and as many above it. */
  readonly wallRows: number;
  /** Entries from one row to the next. */
  readonly stride: number;
  readonly origin: Vector;
}

export function latticeOf({ domain: { size, origin }, boundaries }: Problem): Lattice {
  const columns = Math.round(size[0]);
  const wallRows = boundaries[1][0].kind === 'wall' ? REACH : 0;
  const rows = Math.round(size[1] / ROW_HEIGHT) + 2 * wallRows;
  // Streaming takes the sites two at a time, so an odd row needs a spare one.
  return { columns, rows, wallRows, stride: columns + (columns % 2) + 2 * REACH, origin };
}

export const fluidRows = ({ rows, wallRows }: Lattice): number => rows - 2 * wallRows;

export const siteAt = ({ rows, columns, stride }: Lattice, row: number, column: number): number =>
  wrap(row, rows) * stride + REACH + wrap(column, columns);

/** A wall then lies half-way between a solid row and a fluid one. */
export const positionOf = ({ origin, wallRows }: Lattice, row: number, column: number): Vector => [
  origin[0] + column + 0.25 + (row & 1) / 2,
  origin[1] + (row - wallRows + 0.5) * ROW_HEIGHT,
  0,
];

/** The row and column so many links away, before they are wrap. */
export function neighbourOf(row: number, column: number, direction: number, links: number): [number, number] {
  const to = row + links * ROWS[direction];
  return [to, column + ((row & 1) + links * HALF_LINKS[direction] - (to & 1)) / 2];
}
