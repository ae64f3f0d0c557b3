/** The right side of a `--columns` entry: a name, a number, or arithmetic on them such as `1-Y` or `($2+0.5)/64`. */
import { type Column, Malformed, rangeOf, rowsOf, type Table } from './table.js';

export interface Selected extends Column {
  /** How the mapping shows it. */
  readonly label: string;
  /** The indices of the columns that it comes from. */
  readonly sources: readonly number[];
}

export function describeColumns({ columns }: Table): string {
  if (columns.every(({ name }) => name === undefined))
    return `it has ${columns.length} ${columns.length === 1 ? 'column' : 'columns'} and no header`;
  const listed = columns.slice(0, 40).map(({ name }, index) => `${index + 1} ${name?.slice(0, 40) ?? '(no name)'}`);
  return `its columns are ${listed.join(', ')}${columns.length > listed.length ? ', ...' : ''}`;
}

export function columnAt({ columns }: Table, index: number): Selected {
  const column = columns[index];
  const label = column.name ?? `column ${index + 1}`;
  if (column.fault) throw new Malformed(`${column.fault} (${label})`);
  return { ...column, label, sources: [index] };
}

/** The exact name wins over one in another letter case. */
function indexOf({ columns }: Table, reference: string): number | undefined {
  const number = Number(/^\$?(\d+)$/.exec(reference)?.[1]);
  if (number >= 1 && number <= columns.length) return number - 1;
  const named = (same: (name: string) => boolean): number[] =>
    columns.flatMap(({ name }, index) => (name !== undefined && same(name) ? [index] : []));
  const exact = named((name) => name === reference);
  const found = exact.length > 0 ? exact : named((name) => name.toLowerCase() === reference.toLowerCase());
  if (found.length > 1)
    throw new Malformed(
      `columns ${found.map((index) => index + 1).join(' and ')} are named "${reference}"; give a number`,
    );
  return found[0];
}

type Term = (row: number) => number;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[-+*/()]|[^-+*/()\s]+/gi;
const LONGEST_FORMULA = 200;

/** `undefined` if the text is not a formula of this table's columns. */
function parseFormula(table: Table, text: string, sources: number[]): Term | undefined {
  const tokens = text.match(TOKEN) ?? [];
  const take = (...signs: string[]): string | undefined =>
    signs.includes(tokens[0] ?? '') ? tokens.shift() : undefined;
  let valid = true;
  const factor = (): Term => {
    if (take('-')) {
      const inner = factor();
      return (row) => -inner(row);
    }
    if (take('(')) {
      const inner = sum();
      valid &&= take(')') !== undefined;
      return inner;
    }
    const token = tokens.shift() ?? '';
    const constant = Number(token);
    if (/^[\d.]/.test(token) && Number.isFinite(constant)) return () => constant;
    const index = indexOf(table, token);
    valid &&= index !== undefined;
    if (index === undefined) return () => Number.NaN;
    sources.push(index);
    const { values } = columnAt(table, index);
    return (row) => values[row];
  };
  const chain = (operand: () => Term, operations: Record<string, (a: number, b: number) => number>): Term => {
    let term = operand();
    for (let sign = take(...Object.keys(operations)); sign; sign = take(...Object.keys(operations))) {
      const [left, right, apply] = [term, operand(), operations[sign]];
      term = (row) => apply(left(row), right(row));
    }
    return term;
  };
  const product = (): Term => chain(factor, { '*': (a, b) => a * b, '/': (a, b) => a / b });
  const sum = (): Term => chain(product, { '+': (a, b) => a + b, '-': (a, b) => a - b });
  const term = sum();
  return valid && tokens.length === 0 && sources.length > 0 ? term : undefined;
}

/** `undefined` if the table has no such column. */
export function selectColumn(table: Table, text: string): Selected | undefined {
  const index = indexOf(table, text);
  if (index !== undefined) return columnAt(table, index);
  const sources: number[] = [];
  const term = text.length <= LONGEST_FORMULA ? parseFormula(table, text, sources) : undefined;
  if (!term) return undefined;
  const [, precision] = rangeOf(sources.map((source) => table.columns[source].precision));
  return { values: new Float64Array(rowsOf(table)).map((_, row) => term(row)), precision, label: text, sources };
}
