/** Tables and colours for a terminal. Whatever a user or a solver wrote is shown as text, never obeyed as a control code. */
import Table from 'cli-table3';
import type { Verdict } from '../results.js';

export interface TerminalStyle {
  readonly colour?: boolean;
}

/** Text to colour by a verdict. */
export interface Tinted {
  readonly text: string;
  readonly verdict: Verdict;
}

export type Cell = string | number | Tinted;

const COLOURS: Readonly<Record<Verdict, number>> = {
  pass: 32,
  fail: 31,
  diverged: 31,
  error: 31,
  'expected-failure': 33,
  unsupported: 2,
};

export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n]/gu, (code) => (code === '\t' ? ' ' : '\ufffd'));
export const tinted = (verdict: Verdict, text: string = verdict): Tinted => ({ text, verdict });

export function show(cell: Cell, { colour }: TerminalStyle): string {
  if (typeof cell !== 'object') return printable(String(cell));
  return colour ? `\u001b[${COLOURS[cell.verdict]}m${printable(cell.text)}\u001b[0m` : printable(cell.text);
}

/** Breaks text at spaces into lines of at most about `width` characters. */
export function wrapText(text: string, width: number): string {
  return text.replace(new RegExp(`(?![^\\n]{1,${width}}(?:\\n|$))([^\\n]{1,${width}}) `, 'g'), '$1\n');
}

/** cli-table3 takes time quadratic in the rows, so a long table is laid out in parts of equal column widths. */
const ROWS_AT_ONCE = 100;

export function renderTable(
  head: readonly string[],
  rows: readonly (readonly Cell[])[],
  style: TerminalStyle = {},
): string {
  const widthOf = (cell: Cell): number =>
    Math.max(
      ...show(cell ?? '', {})
        .split('\n')
        .map((line) => line.length),
    );
  const colWidths =
    rows.length > ROWS_AT_ONCE
      ? head.map((title, column) => 2 + rows.reduce((most, row) => Math.max(most, widthOf(row[column])), title.length))
      : [];
  const parts: string[] = [];
  for (let first = 0; first === 0 || first < rows.length; first += ROWS_AT_ONCE) {
    const table = new Table({
      head: head.map(printable),
      colWidths: [...colWidths],
      style: { head: [], border: [], compact: true },
    });
    table.push(...rows.slice(first, first + ROWS_AT_ONCE).map((row) => row.map((cell) => show(cell, style))));
    parts.push(table.toString());
  }
  return parts.join('\n');
}
