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

interface Candidate extends Layout {
  readonly rows: number;
  readonly numbers: number;
  /** 2: nothing but numbers. 1: a visible delimiter parts numbers from words. */
  readonly rank: number;
}

/** The commonest width of the rows that hold numbers, and how well the delimiter explains them. */
function tryDelimiter(lines: readonly string[], delimiter: Delimiter): Candidate {
  const byWidth = new Map<number, string[][]>();
  for (const row of lines.map((line) => cellsOf(line, delimiter))) {
    if (row.some(isNumber)) byWidth.set(row.length, [...(byWidth.get(row.length) ?? []), row]);
  }
  const groups = [...byWidth.values()].map((rows) => ({ rows, numbers: rows.flat().filter(isNumber).length }));
  const [{ rows, numbers } = { rows: [], numbers: 0 }] = groups.sort((a, b) => b.numbers - a.numbers);
  const usually = (test: (cell: string) => boolean): boolean[] =>
    (rows[0] ?? []).map((_, cell) => 2 * rows.filter((row) => test(row[cell])).length >= rows.length);
  const numeric = usually(isNumber);
  const plain = usually((cell) => cell === '' || isNumber(cell)).every(Boolean);
  const rank = numeric.filter(Boolean).length < 2 ? 0 : plain ? 2 : Number(delimiter !== ' ');
  return { delimiter, numeric, rows: rows.length, numbers, rank };
}

/** `undefined` if no line holds a number. */
export function layoutOf(lines: readonly string[]): Layout | undefined {
  const candidates = DELIMITERS.map((delimiter) => tryDelimiter(lines, delimiter));
  const most = Math.max(...candidates.map(({ rows }) => rows));
  const [best] = candidates
    .filter(({ rows }) => 2 * rows >= most)
    .sort((a, b) => b.rank - a.rank || b.numbers - a.numbers);
  return best.numeric.includes(true) ? best : undefined;
}

/** The ways to read a line as names: a header need not use its table's delimiter, and a name may hold a space. */
export function headerReadings(line: string, delimiter: Delimiter, width: number): string[][] {
  const bare = line.replace(/^(?:columns?|variables|fields)\s*[:=]/i, '');
  return [
    // Where cells can be empty, the last columns may have a name and no values.
    cellsOf(line, delimiter).slice(0, delimiter === ' ' ? undefined : width),
    ...DELIMITERS.map((other) => cellsOf(bare, other)),
    bare.trim().split(/\s{2,}/),
    cellsOf(bare.replace(/(?<=\S) (?=[[(])/g, ''), ' '),
  ];
}
