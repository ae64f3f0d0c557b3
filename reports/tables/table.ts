/** A table as data, which HTML and Markdown each lay out in their own way. */
import type { Verdict } from '../results.js';

/** Plain text, or text that carries a verdict. */
export type Cell = string | { readonly text: string; readonly verdict: Verdict };

export interface Heading {
  readonly title: string;
  /** A `number` is set flush right; only `prose` is expected to wrap. */
  readonly kind: 'name' | 'number' | 'prose';
}

export interface Table {
  readonly head: readonly Heading[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Column<Row> = readonly [
  title: string,
  kind: Heading['kind'],
  cell: (row: Row, index: number) => Cell | undefined,
];

export const BLANK = '-';

/** So that no verdict is told by its colour alone. */
export const VERDICT_SIGNS: Readonly<Record<Verdict, string>> = {
  pass: '✓',
  fail: '✗',
  'expected-failure': '△',
  diverged: '∞',
  error: '!',
  unsupported: '○',
};

export const verdictCell = ({ verdict }: { readonly verdict: Verdict }): Cell => ({ text: verdict, verdict });

const isLong = (cell: Cell): boolean => typeof cell === 'string' && cell.length > 44;

/** A column that is blank in every row is left out. */
export function tableOf<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table {
  const filled = columns
    .map(([title, kind, cell]) => ({ title, kind, cells: rows.map((row, index) => cell(row, index) || BLANK) }))
    .filter(({ cells }) => cells.some((cell) => cell !== BLANK));
  return {
    head: filled.map(({ title, kind, cells }) => ({ title, kind: cells.some(isLong) ? 'prose' : kind })),
    rows: rows.map((_, row) => filled.map(({ cells }) => cells[row])),
  };
}
