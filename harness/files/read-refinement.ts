/** A table with one row for each grid: its size, and an error or a value. */
import { unknownName } from '../suggest.js';
import { unstack } from './array-grid.js';
import type { ColumnChoices } from './given-columns.js';
import { readTable } from './read-tables.js';
import { columnAt, describeColumns, type Selected, selectColumn } from './select-column.js';
import { blaming, brief, Malformed, type Table } from './table.js';

const NAMES = {
  n: /^(?:n[xy]?1?|n?_?cells|res(?:olution)?|grid|size)$/i,
  h: /^(?:h|d[xy]|delta_?x|Δx|(?:grid[ _]?)?spacing)$/i,
  error: /err|^(?:rel)?[ _]?l_?(?:1|2|inf)(?![a-z\d])/i,
  value: /^(?:value|phi|f)$/i,
} as const;
type Key = keyof typeof NAMES;

/** More rows than this are a field, not a refinement. */
const MOST_GRIDS = 1000;

export interface Refinement {
  readonly metric: 'error' | 'value';
  /** Coarse to fine. */
  readonly grids: readonly { readonly resolution: number; readonly spacing: number; readonly value: number }[];
  readonly mapping: string;
}

function oneOf<K extends Key>(table: Table, keys: readonly K[], choices: ColumnChoices): [K, Selected] {
  const given = keys.filter((key) => key in choices);
  if (given.length > 1) throw new Malformed(`give ${keys.join(' or ')}, not both`);
  if (given.length === 1) {
    const column = selectColumn(table, String(choices[given[0]]).trim());
    if (column) return [given[0], column];
    throw new Malformed(`there is no column "${choices[given[0]]}" for ${given[0]}: ${describeColumns(table)}`);
  }
  const named = (key: K): number[] =>
    table.columns.flatMap(({ name = '' }, index) => (NAMES[key].test(name) ? [index] : []));
  const key = keys.find((candidate) => named(candidate).length > 0);
  if (key && named(key).length === 1) return [key, columnAt(table, named(key)[0])];
  const cause = key ? `more than one column could be ${key}` : `no column is known to hold ${keys.join(' or ')}`;
  throw new Malformed(`${cause}: ${describeColumns(table)}. Say which is which, as in --columns n=1,error=2`);
}

function refinementOf(table: Table, choices: ColumnChoices, dimensions: number): Refinement {
  const [size, sizes] = oneOf(table, ['n', 'h'], choices);
  const [metric, measured] = oneOf(table, ['error', 'value'], choices);
  const [rows, fewest] = [sizes.values.length, metric === 'error' ? 2 : 3];
  if (rows < fewest || rows > MOST_GRIDS)
    throw new Malformed(
      `the order of ${metric}s needs from ${fewest} to ${MOST_GRIDS} grids, one in each row, not ${rows}`,
    );
  if (sizes.sources.join() === measured.sources.join())
    throw new Malformed(`${size} and ${metric} are the same column`);
  const grids = Array.from(sizes.values, (given, row) => {
    const value = measured.values[row];
    if (!(given > 0 && Number.isFinite(given)))
      throw new Malformed(`row ${row + 1}: ${size} must be positive, not ${given}`);
    if (sizes.values.indexOf(given) < row) throw new Malformed(`row ${row + 1}: ${size} = ${given} comes twice`);
    if (!Number.isFinite(value)) throw new Malformed(`row ${row + 1}: ${metric} is ${value}`);
    if (metric === 'error' && value < 0)
      throw new Malformed(
        `row ${row + 1}: the error is negative, ${value}; for a signed quantity give value= in place of error=`,
      );
    const spacing = size === 'h' ? given : given ** (-1 / dimensions);
    return { resolution: size === 'n' && dimensions === 1 ? given : brief(1 / spacing), spacing, value };
  });
  const mapping = `${size} = ${sizes.label}, ${metric} = ${measured.label}`;
  return { metric, grids: grids.sort((a, b) => b.spacing - a.spacing), mapping };
}

/** `dimensions`: n counts the cells of a whole grid of so many dimensions. */
export async function readRefinement(
  path: string,
  columns: ColumnChoices,
  dimensions: number,
  zone?: string | number,
): Promise<Refinement> {
  const choices = Object.fromEntries(Object.entries(columns).map(([key, choice]) => [key.toLowerCase(), choice]));
  const unknown = Object.keys(choices).find((key) => !Object.hasOwn(NAMES, key));
  if (unknown !== undefined) throw unknownName('quantity in the columns', unknown, Object.keys(NAMES));
  const table = unstack(await readTable(path, zone), false);
  return blaming(path, () => refinementOf(table, choices, dimensions));
}
