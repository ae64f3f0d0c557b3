/** JSON: a list of rows or of records, `{ columns, data }`, or named arrays, which may be nested or be a grid's lines. */
import { COORDINATES } from '../../../references/problem.js';
import { messageOf } from '../../usage-error.js';
import { roleOf } from '../names.js';
import { type Column, componentsOf, Malformed, type Table } from '../table.js';
import { columnOf } from './numbers.js';

type Entry = readonly [name: string, value: unknown];
const DEEPEST = 4;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JavaScript writes NaN as null. */
const textOf = (value: unknown): string =>
  value === null ? 'NaN' : typeof value === 'object' ? 'a list or an object' : String(value ?? '');

function parse(text: string): unknown {
  try {
    // Python writes NaN and Infinity bare.
    return JSON.parse(text.replace(/(?<=[[,:\s])(-?(?:NaN|Infinity))(?=\s*[,\]}])/g, '"$1"'));
  } catch (error) {
    throw new Malformed(`it is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ').slice(0, 120)}`);
  }
}

function shapeOf(name: string, array: readonly unknown[]): number[] {
  const shape: number[] = [];
  for (let level: readonly unknown[] = [array]; Array.isArray(level[0]); level = level.flat()) {
    const { length } = level[0];
    if (shape.push(length) > DEEPEST || level.some((item) => !Array.isArray(item) || item.length !== length))
      throw new Malformed(`"${name}" is not a rectangular array of at most ${DEEPEST} axes`);
  }
  return shape;
}

function fromRows(rows: readonly unknown[], names: readonly unknown[] = []): Column[] {
  const [first] = rows;
  if (Array.isArray(first)) {
    shapeOf('the list of rows', rows);
    const cells = (index: number): string[] => rows.map((row) => textOf((row as unknown[])[index]));
    return first.map((_, index) =>
      columnOf(cells(index), names[index] === undefined ? undefined : textOf(names[index])),
    );
  }
  if (!isRecord(first)) return [columnOf(rows.map(textOf))];
  return Object.keys(first).flatMap((name) => {
    const cells = rows.map((row) => (isRecord(row) ? row[name] : undefined));
    if (!Array.isArray(first[name])) return columnOf(cells.map(textOf), name);
    return fromRows(cells).map((column, component) => ({ ...column, name: `${name}:${component}` }));
  });
}

/** Groups such as `coordinates` and `fields` are opened, but not the author's exact values. */
function entriesOf(record: Record<string, unknown>, prefix = '', depth = 1): Entry[] {
  return Object.entries(record).flatMap(([name, value]): Entry[] => {
    if (!isRecord(value) || depth > DEEPEST) return [[prefix + name, value]];
    const plain = /^(?:coordinates|fields|table|data|columns|series|grid|results?|solution|history|final)$/i.test(name);
    return entriesOf(value, plain ? prefix : `${prefix}${name}.`, depth + 1);
  });
}

function fromArrays(entries: readonly (readonly [string, unknown[]])[]): Table {
  const arrays = entries.map(([name, array]) => ({
    name,
    shape: shapeOf(name, array),
    column: columnOf(array.flat(DEEPEST).map(textOf), name),
  }));
  const fields = arrays.filter(({ name }) => roleOf(name));
  const [largest] = (fields.length > 0 ? fields : arrays).toSorted(
    (a, b) => b.column.values.length - a.column.values.length,
  );
  const lines = arrays.filter(({ name }) => COORDINATES.some((axis) => axis === roleOf(name)));
  const isVector = ({ name, shape }: typeof largest): boolean =>
    shape.length > 1 && shape[shape.length - 1] <= 3 && ['velocity', 'position'].includes(roleOf(name) ?? '');
  const shape = isVector(largest) ? largest.shape.slice(0, -1) : largest.shape;
  const count = shape.reduce((product, size) => product * size, 1);
  const short = lines.filter(({ column }) => column.values.length !== count);
  const columns = arrays.flatMap((array) => {
    const components = isVector(array) ? array.shape[array.shape.length - 1] : 1;
    if (array.column.values.length === count * components) return componentsOf(array.name, array.column, components);
    if (!roleOf(array.name) || (short.includes(array) && shape.length === lines.length && shape.length > 1)) return [];
    throw new Malformed(`"${array.name}" has ${array.column.values.length} values and "${largest.name}" has ${count}`);
  });
  return { columns, shape, lines: short.map(({ column }) => column) };
}

export function readJson(text: string): Table[] {
  const content = parse(text);
  const entries = isRecord(content) ? entriesOf(content) : [['data', content] as const];
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && entry[1].length > 0);
  if (lists.length === 0) throw new Malformed('it holds no array of numbers');
  const stated = entries.find(([name, value]) => roleOf(name) === 't' && typeof value === 'number');
  const time = stated?.[1] as number | undefined;
  const rows = lists.find(
    ([name, [first]]) => isRecord(first) || (/^(?:data|rows)$/.test(name) && Array.isArray(first)),
  );
  const table = rows
    ? { columns: fromRows(rows[1], lists.find(([name]) => name === 'columns')?.[1]) }
    : fromArrays(lists);
  if (!(table.columns[0]?.values.length > 0)) throw new Malformed('it holds no array of numbers');
  return [{ ...table, time }];
}
