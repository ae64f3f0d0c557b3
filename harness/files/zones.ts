/** A file with several zones: they are joined if they are parts or times of one solution, and otherwise the user chooses. */
import { COORDINATES, FIELDS } from '../../references/problem.js';
import { isReference, roleOf } from './names.js';
import { excerpt, Malformed, rangeOf, rowsOf, type Table } from './table.js';

const namesOf = ({ columns }: Table): string => JSON.stringify(columns.map(({ name }) => name));

export function joinTables(tables: readonly Table[]): Table {
  const [first] = tables;
  if (tables.length === 1) return first;
  if (tables.some((table) => namesOf(table) !== namesOf(first)))
    throw new Malformed('its pieces hold different arrays');
  const rows = tables.reduce((total, table) => total + rowsOf(table), 0);
  const columns = first.columns.map(({ name }, index) => {
    const parts = tables.map((table) => table.columns[index]);
    const values = new Float64Array(rows);
    let start = 0;
    for (const part of parts) {
      values.set(part.values, start);
      start += part.values.length;
    }
    const [, precision] = rangeOf(parts.map((part) => part.precision));
    return { name, values, precision, fault: parts.find((part) => part.fault)?.fault };
  });
  return { ...first, columns };
}

const holds = ({ columns }: Table, roles: readonly string[]): Table['columns'] =>
  columns.filter(({ name = '' }) => roles.includes(roleOf(name) ?? ''));

/** Whether each two differ in time, or touch at most at their edges. */
function areDistinct(tables: readonly Table[]): boolean {
  const boxes = tables.map((table) => holds(table, COORDINATES).map(({ values }) => rangeOf(values)));
  const apart = (a: number, b: number): boolean =>
    tables[a].time !== tables[b].time ||
    boxes[a].some(([low, high], axis) => high > low && (high <= boxes[b][axis][0] || low >= boxes[b][axis][1]));
  return tables.every((_, a) => tables.every((_, b) => b <= a || apart(a, b)));
}

const MOST_JOINED = 2000;

export function chooseZone(tables: readonly Table[], zone?: string | number): Table {
  const labels = tables
    .slice(0, 12)
    .map((table, index) => `${index + 1} (${table.title ? `${excerpt(table.title)}, ` : ''}${rowsOf(table)} points)`);
  const listing = `${tables.length} ${tables.length === 1 ? 'zone' : 'zones'}: ${labels.join(', ')}`;
  if (zone !== undefined) {
    const chosen =
      tables[Number(zone) - 1] ?? tables.find(({ title }) => title?.toLowerCase() === String(zone).toLowerCase());
    if (!chosen) throw new Malformed(`there is no zone "${zone}"; it holds ${listing}`);
    return chosen;
  }
  if (tables.length === 1) return tables[0];
  const results = tables.filter((table) => holds(table, FIELDS).length > 0 && !isReference(table.title ?? ''));
  if (results.length === 1) return results[0];
  const alike = tables.length <= MOST_JOINED && tables.every((table) => namesOf(table) === namesOf(tables[0]));
  if (!alike || !areDistinct(tables)) throw new Malformed(`it holds ${listing}. Choose one, as in --zone 1`);
  if (tables.every(({ time }) => time === tables[0].time)) return joinTables(tables);
  const clock = (table: Table): Table['columns'][0] => ({
    name: 'time',
    values: new Float64Array(rowsOf(table)).fill(table.time ?? Number.NaN),
    precision: 0,
  });
  return joinTables(tables.map((table) => ({ columns: [...table.columns, clock(table)] })));
}
