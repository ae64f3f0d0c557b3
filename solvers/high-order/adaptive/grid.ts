/** The triangular grid in a Problem's domain. Odd rows are shifted by half a spacing; a side in y lies on a row. */
import type { Vector } from '../../../references/problem.js';
import { wrap } from '../../kernel/halo.js';
import { ROW_HEIGHT } from '../../lattices/triangular.js';
import { cellCounts, periodicAxes } from '../../mesh.js';
import type { GasProblem } from '../survey.js';

/** Mass, two momenta and energy lie together. */
export const VALUES = 4;

export interface Layout {
  readonly columns: number;
  readonly rows: number;
  readonly spacing: number;
  /** In spacings. */
  readonly rowHeight: number;
}

export interface TriangularGrid extends Layout {
  /** No particle may go further than this many columns or rows. */
  readonly reach: number;
  /** Columns and rows of ghost nodes beyond each side: `reach` of them, or none along a periodic axis. */
  readonly ghosts: readonly [number, number];
  readonly length: number;
  /**
   * A node's values begin at rowStarts[row + 2 reach] + columnStarts[column + 2 reach].
   * Periodic axes wrap, and what passes the last ghost lands on it.
   */
  readonly columnStarts: Int32Array;
  readonly rowStarts: Int32Array;
}

export function layoutOf(problem: GasProblem, resolution: number): Layout {
  const { size, uniform, unitLength } = problem.domain;
  const [columns, cells] = cellCounts(problem.domain, resolution);
  const [periodic, cell] = [periodicAxes(problem)[1], unitLength / resolution];
  if (uniform[1]) return { columns, rows: uniform[0] ? 1 : 2, spacing: cell, rowHeight: ROW_HEIGHT };
  if (uniform[0])
    return { columns, rows: cells + (periodic ? 0 : 1), spacing: cell / ROW_HEIGHT, rowHeight: ROW_HEIGHT };
  const gaps = periodic ? 2 * Math.round(cells / (2 * ROW_HEIGHT)) : Math.round(cells / ROW_HEIGHT);
  return { columns, rows: gaps + (periodic ? 0 : 1), spacing: cell, rowHeight: size[1] / (gaps * cell) };
}

export function gridOf(periodic: readonly boolean[], layout: Layout, reach: number): TriangularGrid {
  const [across, up] = periodic.map((wraps) => (wraps ? 0 : reach));
  const startsOf = (count: number, ghosts: number, stride: number): Int32Array =>
    Int32Array.from({ length: count + 4 * reach }, (_, place) => {
      const index = place - 2 * reach;
      return stride * (ghosts ? Math.max(0, Math.min(count + 2 * ghosts - 1, index + ghosts)) : wrap(index, count));
    });
  const rowLength = VALUES * (layout.columns + 2 * across);
  return {
    ...layout,
    reach,
    ghosts: [across, up],
    length: rowLength * (layout.rows + 2 * up),
    columnStarts: startsOf(layout.columns, across, VALUES),
    rowStarts: startsOf(layout.rows, up, rowLength),
  };
}

export const startOf = ({ rowStarts, columnStarts, reach }: TriangularGrid, column: number, row: number): number =>
  rowStarts[row + 2 * reach] + columnStarts[column + 2 * reach];

export function positionOf(problem: GasProblem, { spacing, rowHeight }: Layout, column: number, row: number): Vector {
  const { origin, size, uniform } = problem.domain;
  const x = uniform[0] ? size[0] / 2 : (column + 0.25 + 0.5 * (row & 1)) * spacing;
  const y = uniform[1] ? size[1] / 2 : (row + (periodicAxes(problem)[1] ? 0.5 : 0)) * rowHeight * spacing;
  return [origin[0] + x, origin[1] + y, 0];
}
