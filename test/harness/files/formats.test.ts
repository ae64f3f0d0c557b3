import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MOST_BYTES } from '../../../harness/files/decode-text.js';
import { columnOf, numberOf } from '../../../harness/files/formats/numbers.js';
import { roleOf } from '../../../harness/files/names.js';
import { readTable } from '../../../harness/files/read-tables.js';
import { npy, saver } from './writers.js';

async function contentOf(name: string, content: string | Buffer) {
  const { columns } = await readTable(saver()(name, content));
  return Object.fromEntries(columns.map(({ name, values }, index) => [name?.toLowerCase() ?? index, [...values]]));
}

const PLAIN = 'y,ux\n0.25,1.5\n0.5,-2.5e-3\n0.75,4\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('a table is the same with', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${PLAIN}`,
      'UTF-16': utf16(`\ufeff${PLAIN}`),
      'big-endian UTF-16 and no mark': utf16(PLAIN).swap16(),
      'a title in a code page': Buffer.from(`Strömung\n${PLAIN}`, 'latin1'),
      CRLF: PLAIN.replaceAll('\n', '\r\n'),
      CR: PLAIN.replaceAll('\n', '\r'),
      'semicolons and decimal commas': PLAIN.replaceAll(',', ';').replaceAll('.', ','),
      'spaces and decimal commas': PLAIN.replaceAll(',', ' ').replaceAll('.', ','),
      'quoted decimal commas': PLAIN.replace(/[^,\n]+/g, (cell) => `"${cell.replace('.', ',')}"`),
      capitals: PLAIN.toUpperCase(),
      'blank rows': PLAIN.replaceAll('\n', '\n\n,\n'),
      'titles that hold numbers': `Run 7, Re 100\n64,cells\n${PLAIN}`,
      'a row of units': PLAIN.replace('\n', '\nm,m/s\n'),
      'a header in a comment': `# made today\n# ${PLAIN.replaceAll(',', '  ')}`,
      'its size above it': `3\n${PLAIN}`,
      'a delimiter after each row': PLAIN.replaceAll('\n', ',\n'),
      'a repeated header and a footer': `${PLAIN.replace('0.75', 'y,ux\n0.75')}done\n`,
    }),
  )('%s', async (_, content) => {
    expect(await contentOf('a.txt', content)).toEqual({ y: [0.25, 0.5, 0.75], ux: [1.5, -2.5e-3, 4] });
  });
});

test('numbers are read as Fortran and C print them', () => {
  const texts = [
    '0.125D+01',
    '1.5d-2',
    '0.5-100',
    '+.5',
    '\u22122',
    '-nan(ind)',
    '******',
    '-Infinity',
    '0x10',
    '1.2.3',
    '',
  ];
  expect(texts.map(numberOf)).toEqual([
    1.25,
    0.015,
    0.5e-100,
    0.5,
    -2,
    NaN,
    NaN,
    -Infinity,
    undefined,
    undefined,
    undefined,
  ]);
});

test('precision follows the digits printed, and shows float32 behind many digits', () => {
  expect(columnOf(['0.5', '0.123457']).precision).toBeCloseTo(1e-6, 12);
  expect(columnOf(['0.001250', '0.000013']).precision).toBeCloseTo(4e-4, 12);
  expect(columnOf([String(1 / 3), '0.5']).precision).toBe(0);
  expect(columnOf([1 / 3, 0.1, 0.7].map((value) => Math.fround(value).toPrecision(9))).precision).toBe(2 ** -24);
});

test('usual names are known, and reference columns never are', () => {
  const names = ['Points:0', 'x1v', 'Y [m]', 'lbm_ux', 'physVelocity:1', 'vel3', 'U_0', 'x-velocity', 'RHO', 'u(y)'];
  expect(names.map(roleOf)).toEqual(['x', 'x', 'y', 'ux', 'uy', 'uz', 'ux', 'ux', 'density', 'ux']);
  const others = [
    'analytical_ux',
    'u_exac',
    'uExact',
    'u (exact)',
    'rho_ref',
    'u_err',
    "u'",
    'u (old)',
    'i',
    'constructor',
  ];
  expect(others.filter(roleOf)).toEqual([]);
});

const LEGACY =
  '# vtk DataFile Version 2.0\nflow\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 3 1 1\nORIGIN 1 0 0\nSPACING 2 1 1\n';
const image = (extent: string, data: string): string =>
  `<VTKFile type="ImageData"><ImageData Origin="1 0 0" Spacing="2 1 1"><Piece Extent="${extent}">${data}</Piece></ImageData></VTKFile>`;
const CELLS = '<CellData><DataArray type="Float32" Name="rho" format="ascii">7 8</DataArray></CellData>';

test.each([
  ['a.vtk', `${LEGACY}CELL_DATA 2\nSCALARS rho float 1\nLOOKUP_TABLE default\n7 8\n`],
  [
    'a.vtk',
    `${LEGACY}CELL_DATA 2\nFIELD data 1\nrho 1 2 double\n7 8\nMETADATA\nINFORMATION 0\n\n`.replaceAll('\n', '\r'),
  ],
  ['a.vti', image('0 2 0 0 0 0', CELLS)],
  ['a.plt', 'VARIABLES=x,rho\nZONE I=3, DATAPACKING=BLOCK, VARLOCATION=([2]=CELLCENTERED)\n1 3 5\n7 1*8\n'],
])('cell data in %s lies at the centres', async (name, content) => {
  expect(await contentOf(name, content)).toMatchObject({ x: [2, 4], rho: [7, 8] });
});

test("OpenFOAM's samples are named by their file", async () => {
  const content = await contentOf('mid_line_p_U.xy', '0.5 9 1 2 3\n');
  expect(content).toEqual({ distance: [0.5], p: [9], 'u:0': [1], 'u:1': [2], 'u:2': [3] });
});

test('.npy is read in Fortran order, big-endian and as float32', async () => {
  for (const file of [npy([1, 4, 2, 5, 3, 6], [2, 3], "'>f8'", true), npy([1, 2, 3, 4, 5, 6], [2, 3], "'<f4'")])
    expect(await contentOf('run_u_64.npy', file)).toEqual({ u: [1, 2, 3, 4, 5, 6] });
});

test.each([
  ['a.csv', '', 'the file is empty'],
  ['a.csv', `${PLAIN}1`, 'line 5 has 1 value where the other rows have 2'],
  ['a.dat', `${'1.0 1.25e-03\n'.repeat(9)}1.0 1.25e-0`, 'its last number is shorter'],
  ['a.csv', `900\n${PLAIN}`, 'announces 900 rows, but there are 3'],
  ['a.csv', 'n;e\n512;0,5\n1.024;0,2\n', 'no thousands separator'],
  ['a.csv', PLAIN.replace('0.5,', 'crashed\n0.5,'), 'line 3: "crashed" is not a row'],
  ['a.plt', 'VARIABLES=x,u\nZONE I=4000 J=4000\n1 2\n', 'should hold 32000000 numbers, but holds 2'],
  ['a.vtk', `${LEGACY.replace('3 1 1', '4000 4000 1')}POINT_DATA 16000000\nVECTORS u float\n1 2`, 'holds 2'],
  ['a.vti', image('0 99999 0 99999 0 99999', CELLS), 'the limit is 16777216'],
  ['a.npy', npy([1], [1e9, 1e9]), 'cut short'],
  ['a.npy', npy([1, 2], [1], "'<c16'"), 'type c16 are not read'],
  ['a.npy', PLAIN, 'begins with'],
  ['a.json', '{"y": [1, 2, 3], "ux": [1, 2]}', '"ux" has 2 values and "y" has 3'],
  ['a.npz', 'PK\x03\x04', 'zip archive'],
])('%s is refused (%#)', async (name, content, cause) => {
  await expect(contentOf(name, content)).rejects.toThrow(cause);
});

test('a file past the size limit is refused unread', async () => {
  const path = saver()('large.csv', PLAIN);
  truncateSync(path, MOST_BYTES + 1);
  await expect(readTable(path)).rejects.toThrow('the limit is 256 MiB');
});
