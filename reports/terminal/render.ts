/** A result document as text for a terminal. */
import { formatLeftOut, formatTally } from '../format.js';
import { type Kind, ofKind } from '../groups.js';
import type { Result, Results } from '../results.js';
import { stabilityTables } from '../tables/stability.js';
import type { Table } from '../tables/table.js';
import { propertyTable } from '../tables/verdicts.js';
import { explanations, titleOf } from './explanations.js';
import { speedTable } from './speed.js';
import { printable, renderTable, type TerminalStyle, wrapText } from './table.js';
import { checkTable, claimCountTable, comparisonTable, refinementTable, verdictTable } from './views.js';

/** More results than this get one row each, and details only where they did not pass. */
const MOST_IN_DETAIL = 1;
const WIDEST_CELL = 56;

function inDetail(result: Result, style: TerminalStyle): string[] {
  return [
    titleOf(result, [result]),
    ...(result.runs.length > 0 ? [refinementTable(result, style)] : []),
    ...(result.checks.length > 0 ? [checkTable(result, style)] : []),
    ...(result.reference ? [printable(`reference: ${result.reference.citation}`)] : []),
  ];
}

function laidOut({ head, rows }: Table, style: TerminalStyle): string {
  const wrapped = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? wrapText(cell, WIDEST_CELL) : cell)));
  return renderTable(
    head.map(({ title }) => title),
    wrapped,
    style,
  );
}

/** A table for each kind of result that the document holds. */
function tablesOf({ results, comparison }: Results, style: TerminalStyle): string[] {
  if (comparison) return [comparisonTable(results, comparison, style)];
  if (results.length <= MOST_IN_DETAIL && results[0]?.case !== 'bench')
    return results.flatMap((result) => inDetail(result, style));
  const tables: [Kind, (some: readonly Result[]) => string][] = [
    ['flow', (some) => verdictTable(some, style)],
    ['paper', (some) => claimCountTable(some, style)],
    ['properties', (some) => laidOut(propertyTable(some), style)],
    ['bench', (some) => speedTable(some, style)],
  ];
  return tables.flatMap(([kind, tableOf]) => (ofKind(results, kind).length > 0 ? tableOf(ofKind(results, kind)) : []));
}

export function renderTerminal(document: Results, style: TerminalStyle = {}): string {
  const { results } = document;
  const judged = results.filter((result) => result.case !== 'stability');
  const tables = [
    ...tablesOf({ ...document, results: judged }, style),
    ...stabilityTables(ofKind(results, 'stability')).flatMap(({ title, table }) => [title, laidOut(table, style)]),
  ];
  // An analysis that was asked for no check has no verdict worth counting.
  const isCounted = results.length === 0 || judged.length > 0 || results.some(({ checks }) => checks.length > 0);
  return `${[...tables, printable(formatLeftOut(document, 3)), ...explanations(results, style), isCounted && formatTally(document)].filter(Boolean).join('\n')}\n`;
}
