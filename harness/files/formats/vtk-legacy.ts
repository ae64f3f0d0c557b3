/** Legacy VTK, ASCII or big-endian binary: structured points, rectilinear grids and structured grids. */
import { type Column, checkCount, componentsOf, excerpt, FLOAT32_PRECISION, Malformed, type Table } from '../table.js';
import { binaryColumn, cutShort, widthOf } from './binary.js';
import { columnBuilder, columnOf, timeIn } from './numbers.js';
import { cellsIn, gridTables, pointsIn, rectilinearPoints, uniformPoints } from './structured.js';

const TYPES = new Map(
  Object.entries({
    float: 'f4',
    double: 'f8',
    char: 'i1',
    unsigned_char: 'u1',
    short: 'i2',
    unsigned_short: 'u2',
    int: 'i4',
    unsigned_int: 'u4',
    vtkidtype: 'i4',
    long: 'i8',
    unsigned_long: 'u8',
    vtktypeint64: 'i8',
  }),
);
const COMPONENTS = new Map(Object.entries({ VECTORS: 3, NORMALS: 3, TENSORS: 9 }));
const DATASETS = ['STRUCTURED_POINTS', 'RECTILINEAR_GRID', 'STRUCTURED_GRID'];

interface Cursor {
  readonly line: () => string;
  /** The words of the next line that has any; none at the end. */
  readonly words: () => string[];
  readonly startsWith: (keyword: string) => boolean;
  readonly array: (what: string, count: number, typeName: string, binary: boolean) => Column;
}

function cursorOver(bytes: Buffer): Cursor {
  let at = 0;
  const skipSpace = (): void => {
    while (bytes[at] <= 32) at++;
  };
  const line = (): string => {
    const [start, end] = [at, bytes.indexOf(10, at)];
    at = end < 0 ? bytes.length : end + 1;
    return bytes.toString('latin1', start, Math.min(at, start + 1024)).trim();
  };
  const words = (): string[] => {
    skipSpace();
    return line().match(/\S+/g) ?? [];
  };
  const startsWith = (keyword: string): boolean =>
    bytes
      .toString('latin1', at, at + 40)
      .trimStart()
      .toUpperCase()
      .startsWith(keyword);
  const array: Cursor['array'] = (what, count, typeName = '', binary) => {
    const type = TYPES.get(typeName.toLowerCase()) ?? `"${typeName}"`;
    const size = checkCount(`the length of ${what}`, count, 9) * widthOf(type);
    if (binary) {
      at += size;
      return binaryColumn(what, bytes.subarray(at - size), count, { type, littleEndian: false });
    }
    const builder = columnBuilder();
    for (let entry = 0; entry < count; entry++) {
      skipSpace();
      const start = at;
      while (bytes[at] > 32) at++;
      if (at === start) throw cutShort(what, count, entry, 'numbers');
      builder.add(bytes.toString('latin1', start, at));
    }
    const { values, precision, fault } = builder.finish();
    if (fault) throw new Malformed(`${what} should hold ${count} numbers; ${fault}`);
    return { values, precision: Math.max(precision, type === 'f4' ? FLOAT32_PRECISION : 0) };
  };
  return { line, words, startsWith, array };
}

export function readLegacyVtk(bytes: Buffer): Table[] {
  const cursor = cursorOver(bytes);
  cursor.words();
  let time = timeIn(cursor.line());
  const form = cursor.words()[0]?.toUpperCase();
  if (form !== 'ASCII' && form !== 'BINARY') throw new Malformed('its third line must be ASCII or BINARY');
  const array = (what: string, count: number, type: string): Column =>
    cursor.array(what, count, type, form === 'BINARY');
  const data = { point: [] as Column[], cell: [] as Column[] };
  const lines: Column[] = [];
  let [counts, points] = [[0], [] as Column[]];
  let [origin, spacing] = [columnOf(['0', '0', '0']), columnOf(['1', '1', '1'])];
  let section: { columns: Column[]; tuples: number } | undefined;
  const attribute = (name: string, components: number, type: string): void => {
    if (!section) throw new Malformed(`${excerpt(name)} comes before POINT_DATA or CELL_DATA`);
    const values = array(excerpt(name), section.tuples * checkCount('the number of components', components), type);
    section.columns.push(...componentsOf(name.replaceAll('%20', ' '), values, components));
  };
  const skipMetadata = (): void => {
    while (cursor.line() !== '');
  };

  for (let words = cursor.words(); words.length > 0; words = cursor.words()) {
    const [keyword, first = '', second, third = '1'] = [words[0].toUpperCase(), ...words.slice(1)];
    const expect = (count: number): number => {
      if (Number(first) !== count)
        throw new Malformed(`${keyword} gives ${excerpt(first)} where DIMENSIONS make ${count}`);
      return count;
    };
    if (keyword === 'DATASET') {
      if (!DATASETS.includes(first.toUpperCase()))
        throw new Malformed(
          `a dataset of kind ${excerpt(first)} is not read; export a table, or one of ${DATASETS.join(', ')}`,
        );
    } else if (keyword === 'DIMENSIONS')
      counts = [1, 2, 3].map((word) => checkCount('a dimension', Number(words[word])));
    else if (keyword === 'ORIGIN') origin = columnOf(words.slice(1));
    else if (keyword === 'SPACING' || keyword === 'ASPECT_RATIO') spacing = columnOf(words.slice(1));
    else if (/^[XYZ]_COORDINATES$/.test(keyword)) {
      const axis = 'XYZ'.indexOf(keyword[0]);
      lines[axis] = array(keyword, expect(counts[axis]), second);
    } else if (keyword === 'POINTS') points = componentsOf('', array(keyword, 3 * expect(pointsIn(counts)), second), 3);
    else if (keyword === 'POINT_DATA') section = { columns: data.point, tuples: expect(pointsIn(counts)) };
    else if (keyword === 'CELL_DATA') section = { columns: data.cell, tuples: expect(cellsIn(counts)) };
    else if (keyword === 'SCALARS') {
      if (cursor.startsWith('LOOKUP_TABLE')) cursor.words();
      attribute(first, Number(third), second);
    } else if (COMPONENTS.has(keyword)) attribute(first, COMPONENTS.get(keyword) ?? 1, second);
    else if (keyword === 'METADATA') skipMetadata();
    else if (keyword === 'FIELD') {
      for (let left = Number(second); left > 0; left--) {
        if (cursor.startsWith('METADATA') && cursor.words()) skipMetadata();
        const [name = '', components, tuples, type] = cursor.words();
        if (Number(tuples) === section?.tuples) attribute(name, Number(components), type);
        else {
          const { values } = array(excerpt(name), Number(components) * Number(tuples), type);
          if (/^time(?:value)?$/i.test(name)) [time] = values;
        }
      }
    } else
      throw new Malformed(`${excerpt(words[0])} stands where a keyword should; does an array have the wrong length?`);
  }
  if (section?.columns.length === 0) throw new Malformed('it ends where data should begin; is the file cut short?');
  if (lines.length > 0 && lines.filter(Boolean).length < 3) throw new Malformed('it lacks the coordinates of an axis');
  const nodes = (): Column[] =>
    points.length > 0
      ? points
      : lines.length > 0
        ? rectilinearPoints(lines)
        : uniformPoints(counts, [0, 0, 0], origin, spacing);
  return gridTables(counts, nodes, data, time);
}
