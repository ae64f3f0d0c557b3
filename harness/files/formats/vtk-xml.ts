/** VTK's XML formats for structured data: image (.vti), rectilinear grid (.vtr) and structured grid (.vts). */
import { XMLParser } from 'fast-xml-parser';
import { messageOf } from '../../usage-error.js';
import { decodeText } from '../decode-text.js';
import { type Column, checkCount, componentsOf, excerpt, Malformed, type Table } from '../table.js';
import { joinTables } from '../zones.js';
import { columnOf, wordsIn } from './numbers.js';
import { cellsIn, gridTables, pointsIn, rectilinearPoints, uniformPoints } from './structured.js';
import { type ArrayAttributes, arrayReader, fromBase64, type Storage, typeOf } from './vtk-arrays.js';

const KINDS = ['ImageData', 'RectilinearGrid', 'StructuredGrid'];

type Element = Readonly<Record<string, unknown>>;

const childrenOf = (parent: Element | undefined, name: string): Element[] =>
  [parent?.[name] ?? []].flat().filter((child): child is Element => typeof child === 'object');
const attributeOf = (element: Element, name: string): string | undefined =>
  typeof element[name] === 'string' ? element[name] : undefined;
const arraysIn = (parent: Element, name: string): ArrayAttributes[] =>
  childrenOf(childrenOf(parent, name)[0], 'DataArray').filter(({ type }) => type !== 'String') as ArrayAttributes[];
const numbersIn = (text: string): Column => columnOf(wordsIn(text));

function parse(xml: string): Element | undefined {
  const options = { ignoreAttributes: false, attributeNamePrefix: '', parseTagValue: false, processEntities: false };
  try {
    return childrenOf(new XMLParser({ ...options, stopNodes: ['*.DataArray'] }).parse(xml), 'VTKFile')[0];
  } catch (error) {
    throw new Malformed(`it is not well-formed XML: ${messageOf(error).slice(0, 100)}`);
  }
}

/** Raw appended data is no XML, so it is cut off before the rest is parsed. */
function split(bytes: Buffer): { xml: string; appended: Storage['appended'] } {
  if (bytes.lastIndexOf('</VTKFile>') < 0)
    throw new Malformed('it does not end with </VTKFile>; is the file cut short?');
  const tag = bytes.indexOf('<AppendedData');
  const head = decodeText(tag < 0 ? bytes : bytes.subarray(0, tag));
  const start = tag < 0 ? bytes.length : bytes.indexOf('_', tag) + 1;
  const data = bytes.subarray(start, Math.max(start, bytes.lastIndexOf('</AppendedData>')));
  const raw = /encoding\s*=\s*.raw/.test(bytes.toString('latin1', tag, Math.min(start, tag + 200)));
  const offsets = [...head.matchAll(/\boffset\s*=\s*["']\s*(\d+)/g)]
    .map((match) => Number(match[1]))
    .sort((a, b) => a - b);
  return {
    xml: tag < 0 ? head : `${head}</VTKFile>`,
    appended: (offset) =>
      raw
        ? data.subarray(offset)
        : fromBase64(
            data
              .subarray(
                offset,
                offsets.find((next) => next > offset),
              )
              .toString('latin1'),
          ),
  };
}

export function readXmlVtk(bytes: Buffer): Table[] {
  const { xml, appended } = split(bytes);
  const file = parse(xml) ?? {};
  const kind = attributeOf(file, 'type') ?? '';
  const [grid] = childrenOf(file, kind);
  if (!KINDS.includes(kind) || !grid)
    throw new Malformed(
      `a VTK file of type ${excerpt(kind)} is not read; export a table, or one of ${KINDS.join(', ')}`,
    );
  if (numbersIn(attributeOf(grid, 'Direction') ?? '').values.some((value, index) => value !== Number(index % 4 === 0)))
    throw new Malformed('its grid is turned by a Direction matrix; export a table');
  const read = arrayReader({
    littleEndian: attributeOf(file, 'byte_order') !== 'BigEndian',
    headerType: typeOf(attributeOf(file, 'header_type') ?? 'UInt32'),
    compressor: attributeOf(file, 'compressor'),
    appended,
  });
  const columnsOf = (arrays: readonly ArrayAttributes[], tuples: number): Column[] =>
    arrays.flatMap((array) => {
      const components = checkCount('the number of components', Number(array.NumberOfComponents ?? 1));
      return componentsOf(array.Name ?? '', read(array, tuples * components), components);
    });
  const clock = arraysIn(grid, 'FieldData').find(({ Name = '' }) => /^time(?:value)?$/i.test(Name));
  const time = clock && read(clock, 1).values[0];

  const tables = childrenOf(grid, 'Piece').flatMap((piece) => {
    const extent = numbersIn(attributeOf(piece, 'Extent') ?? attributeOf(grid, 'WholeExtent') ?? '').values;
    const first = [0, 2, 4].map((index) => extent[index]);
    const counts = first.map((low, axis) => extent[2 * axis + 1] - low + 1);
    const point = columnsOf(arraysIn(piece, 'PointData'), pointsIn(counts));
    const cell = columnsOf(arraysIn(piece, 'CellData'), cellsIn(counts));
    const three = <T>(items: T[]): T[] => {
      if (items.length !== 3) throw new Malformed('it needs coordinates along three axes');
      return items;
    };
    const nodes = (): Column[] => {
      if (kind === 'StructuredGrid') return three(columnsOf(arraysIn(piece, 'Points'), pointsIn(counts)));
      if (kind === 'RectilinearGrid')
        return rectilinearPoints(three(arraysIn(piece, 'Coordinates')).map((array, axis) => read(array, counts[axis])));
      const [origin, spacing] = [attributeOf(grid, 'Origin') ?? '0 0 0', attributeOf(grid, 'Spacing') ?? '1 1 1'];
      return uniformPoints(counts, first, numbersIn(origin), numbersIn(spacing));
    };
    return gridTables(counts, nodes, { point, cell }, time);
  });
  if (tables.length === 0) throw new Malformed('it holds no Piece');
  return [...new Set(tables.map(({ title }) => title))].map((title) =>
    joinTables(tables.filter((table) => table.title === title)),
  );
}
