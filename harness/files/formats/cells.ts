/** How the lines of a text table fall into cells. */
import { isNumber } from './numbers.js';

/** In the order of preference. A space stands for any run of white space. */
const DELIMITERS = [';', ',', '\t', '|', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export interface Layout {
  readonly delimiter: Delimiter;
  /** For each cell of a row, whether it usually holds a number. */
  readonly numeric: readonly boolean[];
}

const unquoted = (cell: string): string =>
  /^(["']).*\1$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;

function splitQuoted(line: string, delimiter: string): string[] {
  const cells = [''];
  line.split('"').forEach((part, index) => {
    const [first, ...others] = index % 2 === 1 ? [`"${part}"`] : part.split(delimiter);
    cells[cells.length - 1] += first;
    for (const other of others) cells.push(other);
  });
  return cells;
}

/** Empty cells at the end are dropped. */
export function cellsOf(line: string, delimiter: Delimiter): string[] {
  const quoted = line.includes('"');
  if (delimiter === ' ') {
    // OpenFOAM puts vectors in brackets.
    const bare = line.includes('(') ? line.replace(/(?<!\S)\((?=[\d\s.+-])|(?<=[\d\s])\)(?!\S)/g, ' ') : line;
    return quoted ? (bare.match(/"[^"]*"|\S+/g) ?? []).map(unquoted) : (bare.match(/\S+/g) ?? []);
  }
  const cells = quoted
    ? splitQuoted(line, delimiter).map((cell) => unquoted(cell.trim()))
    : line.split(delimiter).map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** The commonest width of the rows that hold numbers, and how well the delimiter explains them. */
function tryDelimiter(lines: readonly string[], delimiter: Delimiter): Layout & { readonly score: number } {
  const byWidth = new Map<number, boolean[][]>();
  for (const line of lines) {
    const row = cellsOf(line, delimiter).map(isNumber);
    if (row.includes(true)) byWidth.set(row.length, [...(byWidth.get(row.length) ?? []), row]);
  }
  const count = (rows: boolean[][]): number => rows.flat().filter(Boolean).length;
  const [rows = []] = [...byWidth.values()].sort((a, b) => count(b) - count(a));
  const numeric = (rows[0] ?? []).map((_, cell) => 2 * rows.filter((row) => row[cell]).length >= rows.length);
  // Cut at its commas, "0,5 0,25" holds two numbers too, but also a cell that is none.
  return { delimiter, numeric, score: count(rows) - 0.01 * (rows.length * numeric.length - count(rows)) };
}

/** `undefined` if no line holds a number. */
export function layoutOf(lines: readonly string[]): Layout | undefined {
  const [best] = DELIMITERS.map((delimiter) => tryDelimiter(lines, delimiter)).sort((a, b) => b.score - a.score);
  return best.numeric.includes(true) ? best : undefined;
}

/** The ways to read a line as names: a header need not use its table's delimiter, and a name may hold a space. */
export function headerReadings(line: string, delimiter: Delimiter): string[][] {
  const bare = line.replace(/^(?:columns?|variables|fields)\s*[:=]/i, '');
  return [
    cellsOf(line, delimiter),
    ...DELIMITERS.map((other) => cellsOf(bare, other)),
    bare.trim().split(/\s{2,}/),
    cellsOf(bare.replace(/(?<=\S) (?=[[(])/g, ''), ' '),
  ];
}
