// Writes a small grid in each format, from the formats' specifications. It shares no code with the readers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { scratchFolder } from '../../support/cli.js';

export interface Grid {
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** x runs fastest. */
  readonly ux: readonly number[];
  readonly uy: readonly number[];
}

export function gridOf(x: number[], y: number[], flow: (x: number, y: number) => number[]): Grid {
  const states = y.flatMap((b) => x.map((a) => flow(a, b)));
  return { x, y, ux: states.map(([ux]) => ux), uy: states.map(([, uy = 0]) => uy) };
}

export const line = (count: number, place: (index: number) => number): number[] =>
  Array.from({ length: count }, (_, index) => place(index));
export const centres = (count: number): number[] => line(count, (index) => (index + 0.5) / count);
export const nodes = (cells: number): number[] => line(cells + 1, (index) => index / cells);

export const rowsOf = ({ x, y, ux, uy }: Grid): number[][] =>
  ux.map((_, point) => [x[point % x.length], y[Math.floor(point / x.length)], ux[point], uy[point]]);

export const csv = (rows: readonly unknown[][], header = 'x,y,ux,uy'): string => `${[header, ...rows].join('\n')}\n`;

/** Saves files in a folder that lasts as long as the test. */
export function saver(): (name: string, content: string | Buffer) => string {
  const folder = scratchFolder();
  return (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

const bytesOf = (...parts: (string | Buffer)[]): Buffer => Buffer.concat(parts.map((part) => Buffer.from(part)));
const vectors = ({ ux, uy }: Grid): number[] => ux.flatMap((value, point) => [value, uy[point], 0]);

function doubles(values: readonly number[], bigEndian = false): Buffer {
  const bytes = Buffer.from(Float64Array.from(values).buffer);
  return bigEndian ? bytes.swap64() : bytes;
}

export function npy(
  values: readonly number[],
  shape: readonly number[],
  description = "'<f8'",
  fortran = false,
): Buffer {
  const header = `{'descr': ${description}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')},), }\n`;
  const data =
    description === "'<f4'"
      ? Buffer.from(Float32Array.from(values).buffer)
      : doubles(values, description.includes('>'));
  return bytesOf(
    Buffer.from('\x93NUMPY\x01\x00', 'latin1'),
    Buffer.from(Uint16Array.of(header.length).buffer),
    header,
    data,
  );
}

function legacyVtk(grid: Grid, binary: boolean): Buffer {
  const array = (title: string, values: readonly number[]): Buffer =>
    bytesOf(`${title} double\n`, binary ? doubles(values, true) : values.join(' '), '\n');
  return bytesOf(
    `# vtk DataFile Version 3.0\nflow\n${binary ? 'BINARY' : 'ASCII'}\nDATASET RECTILINEAR_GRID\n`,
    `DIMENSIONS ${grid.x.length} ${grid.y.length} 1\n`,
    ...[grid.x, grid.y, [0]].map((values, axis) => array(`${'XYZ'[axis]}_COORDINATES ${values.length}`, values)),
    `POINT_DATA ${grid.ux.length}\n`,
    array('VECTORS velocity', vectors(grid)),
  );
}

type Storage = 'ascii' | 'inline' | 'raw' | 'base64';

function xmlVtk(grid: Grid, storage: Storage, zlib = false, wide = false): Buffer {
  const lengths = (values: number[]): Buffer =>
    Buffer.from((wide ? BigUint64Array.from(values, BigInt) : Uint32Array.from(values)).buffer);
  const pack = (data: Buffer): Buffer[] => {
    if (!zlib) return [bytesOf(lengths([data.length]), data)];
    const blocks = line(Math.ceil(data.length / 64), (block) => 64 * block).map((start) =>
      deflateSync(data.subarray(start, start + 64)),
    );
    return [lengths([blocks.length, 64, data.length % 64, ...blocks.map(({ length }) => length)]), bytesOf(...blocks)];
  };
  let appended = bytesOf();
  const array = (name: string, values: readonly number[], components = 1): string => {
    const tag = `<DataArray type="Float64" Name="${name}" NumberOfComponents="${components}"`;
    const parts = pack(doubles(values));
    const encoded = parts.map((part) => part.toString('base64')).join('');
    if (storage === 'ascii') return `${tag} format="ascii">${values.join(' ')}</DataArray>`;
    if (storage === 'inline') return `${tag} format="binary">\n${encoded}\n</DataArray>`;
    const offset = appended.length;
    appended = bytesOf(appended, ...(storage === 'raw' ? parts : [encoded]));
    return `${tag} format="appended" offset="${offset}"/>`;
  };
  const extent = `0 ${grid.x.length - 1} 0 ${grid.y.length - 1} 0 0`;
  const head = `<?xml version="1.0"?>
<VTKFile type="RectilinearGrid" byte_order="LittleEndian" header_type="UInt${wide ? 64 : 32}"${zlib ? ' compressor="vtkZLibDataCompressor"' : ''}>
<RectilinearGrid WholeExtent="${extent}"><Piece Extent="${extent}">
<PointData>${array('U', vectors(grid), 3)}</PointData>
<Coordinates>${array('x', grid.x)}${array('y', grid.y)}${array('z', [0])}</Coordinates>
</Piece></RectilinearGrid>\n`;
  const tail =
    appended.length > 0 ? bytesOf(`<AppendedData encoding="${storage}">\n_`, appended, '\n</AppendedData>\n') : '';
  return bytesOf(head, tail, '</VTKFile>');
}

const columnsOf = (grid: Grid): number[][] => [0, 1, 2, 3].map((column) => rowsOf(grid).map((row) => row[column]));
const spaced = (rows: readonly unknown[][]): string => rows.map((row) => ` ${row.join('  ')}\n`).join('');
const tecplot = (grid: Grid, packing: string, rows: number[][]): string =>
  `TITLE = "a ZONE of flow"\nVARIABLES = "X"\n"Y" "U", "V"\nZONE T="I=3", I=${grid.x.length}, J=${grid.y.length}\nDATAPACKING=${packing}\n${spaced(rows)}`;
const RECORD = "[('x', '<f8'), ('y', '<f8'), ('ux', '<f8'), ('uy', '<f8')]";

/** By file name. */
export const WRITERS: Readonly<Record<string, (grid: Grid) => string | Buffer>> = {
  'plain.csv': (grid) => csv(rowsOf(grid)),
  'paraview.csv': (grid) =>
    csv(
      rowsOf(grid).map(([x, y, ux, uy]) => [ux, uy, x, y]),
      '"U:0","U:1","Points:0","Points:1"',
    ),
  'european.csv': (grid) => csv(rowsOf(grid)).replaceAll(',', ';').replaceAll('.', ','),
  'tabs.tsv': (grid) => csv(rowsOf(grid)).replaceAll(',', '\t'),
  'fortran.dat': (grid) =>
    `# x y u v\n${spaced(rowsOf(grid).map((row) => row.map((value) => value.toExponential(17).replace('e', 'D'))))}`,
  'point.plt': (grid) => tecplot(grid, 'POINT', rowsOf(grid)),
  'block.dat': (grid) => tecplot(grid, 'BLOCK', columnsOf(grid)),
  'ascii.vtk': (grid) => legacyVtk(grid, false),
  'binary.vtk': (grid) => legacyVtk(grid, true),
  'ascii.vtr': (grid) => xmlVtk(grid, 'ascii'),
  'inline.vtr': (grid) => xmlVtk(grid, 'inline'),
  'inline-zlib.vtr': (grid) => xmlVtk(grid, 'inline', true),
  'raw.vtr': (grid) => xmlVtk(grid, 'raw', false, true),
  'raw-zlib.vtr': (grid) => xmlVtk(grid, 'raw', true),
  'base64-zlib.vtr': (grid) => xmlVtk(grid, 'base64', true, true),
  'records.npy': (grid) => npy(rowsOf(grid).flat(), [grid.ux.length], RECORD),
  'columns.json': (grid) =>
    JSON.stringify(Object.fromEntries(columnsOf(grid).map((values, index) => [['x', 'y', 'ux', 'uy'][index], values]))),
  'records.json': (grid) => JSON.stringify(rowsOf(grid).map(([x, y, ux, uy]) => ({ x, y, velocity: [ux, uy] }))),
  'split.json': (grid) => JSON.stringify({ columns: ['x', 'y', 'u', 'v'], data: rowsOf(grid) }),
};
