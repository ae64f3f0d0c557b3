/**
 * What memory each part of a pass touches, to the nearest cell. A cell is one row of one array: either its nodes in
 * the domain or its two ends in the halo, which links fill while the rest of the row is in use.
 */
import { AXES, type Axis } from '../../references/problem.js';
import type { Addresses, Work } from './engine.js';
import { displacement, type Grid, type Spans } from './grid.js';
import { forEachAddress, type LinkTable } from './links.js';

/** One sweep of a kernel, or one table of links. */
export type Pass = { readonly work: Work } & (
  | { readonly addresses: Addresses; readonly spans: Spans }
  | { readonly table: LinkTable }
);

/** The cells of part k are `cells[starts[k]]` up to `cells[starts[k + 1]]`. */
export interface Footprint {
  readonly starts: Int32Array;
  readonly cells: Int32Array;
}

/** A grid seen as rows, halo included. A plane is the rows that share their slowest index: just one, in two dimensions. */
export interface Rows {
  /** Of one row, in all the arrays. */
  readonly bytes: number;
  readonly perPlane: number;
  readonly planes: number;
  /** The row of an index within an array. */
  rowOf(index: number): number;
  /** Cells in all the arrays. */
  readonly cells: number;
  footprintOf(pass: Pass): Footprint;
}

/** `undefined` for a grid of a single row. */
export function rowsOf(grid: Grid, arrays: number): Rows | undefined {
  const [along, ...across] = AXES.filter((axis) => grid.strides[axis] > 0);
  if (across.length === 0) return undefined;
  const extent = (axis: Axis): number => grid.counts[axis] + 2 * grid.halo[axis];
  const length = grid.strides[across[0]];
  const corner = grid.first - displacement(grid, grid.halo);
  const [low, high] = [grid.halo[along], grid.halo[along] + grid.counts[along]];
  // The padding before the corner is row 0.
  const cells = 2 * (Math.ceil(grid.length / length) + 1);

  function footprintOf(pass: Pass): Footprint {
    const starts = new Int32Array(pass.work.parts + 1);
    const touched: number[] = [];
    const lastPart = new Int32Array(arrays * cells).fill(-1);
    let part = 0;
    const mark = (cell: number): void => {
      if (lastPart[cell] !== part) touched.push(cell);
      lastPart[cell] = part;
    };
    const touch = (address: number, count: number): void => {
      const array = Math.floor(address / grid.length);
      const index = address - array * grid.length - corner + length;
      for (let row = Math.floor(index / length); row * length < index + count; row++) {
        const from = index - row * length;
        if (from < high && from + count > low) mark(array * cells + 2 * row);
        if (from < low || from + count > high) mark(array * cells + 2 * row + 1);
      }
    };
    const slots = 'spans' in pass ? [...new Set([...pass.addresses.loads, ...pass.addresses.stores])] : [];
    for (; part < pass.work.parts; part++) {
      if ('spans' in pass) for (const slot of slots) touch(slot + pass.spans[2 * part], pass.spans[2 * part + 1]);
      else forEachAddress(pass.table, part, touch);
      starts[part + 1] = touched.length;
    }
    return { starts, cells: new Int32Array(touched) };
  }

  return {
    bytes: length * arrays * Float64Array.BYTES_PER_ELEMENT,
    perPlane: across.length === 2 ? extent(across[0]) : 1,
    planes: extent(across[across.length - 1]),
    rowOf: (index) => Math.floor((index - corner) / length),
    cells: arrays * cells,
    footprintOf,
  };
}
