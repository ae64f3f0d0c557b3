/** A result document as text for a terminal. */
import { formatLeftOut, formatTally } from '../format.js';
import { ofKind } from '../groups.js';
import type { Result, Results } from '../results.js';
import { stabilityTables } from '../tables/stability.js';
import { explanations, titleOf } from './explanations.js';
import { speedTable } from './speed.js';
import { type Cell, printable, renderTable, type TerminalStyle, tinted } from './table.js';
import { checkTable, comparisonTable, refinementTable, verdictTable } from './views.js';

/** More results than this get one row each, and details only where they did not pass. */
const MOST_IN_DETAIL = 1;

function inDetail(result: Result, style: TerminalStyle): string[] {
  return [
    titleOf(result, [result]),
    ...(result.runs.length > 0 ? [refinementTable(result, style)] : []),
    ...(result.checks.length > 0 ? [checkTable(result, style)] : []),
    ...(result.reference ? [printable(`reference: ${result.reference.citation}`)] : []),
  ];
}

function propertyTable(results: readonly Result[], style: TerminalStyle): string {
  const rows = results.map(({ solver, checks, verdict, parameters }): Cell[] => [
    solver,
    `${checks.filter((check) => check.verdict === 'pass').length} of ${checks.length}`,
    String(parameters?.seed ?? '-'),
    tinted(verdict),
  ]);
  return renderTable(['solver', 'properties that hold', 'seed', 'verdict'], rows, style);
}

function tablesOf({ results, comparison }: Results, style: TerminalStyle): string[] {
  if (comparison) return [comparisonTable(results, comparison, style)];
  if (results.length > 0 && results.every((result) => result.case === 'bench')) return [speedTable(results, style)];
  if (results.length <= MOST_IN_DETAIL) return results.flatMap((result) => inDetail(result, style));
  return [
    results.every((result) => result.case === 'properties')
      ? propertyTable(results, style)
      : verdictTable(results, style),
  ];
}

function analysisTables(results: readonly Result[], style: TerminalStyle): string[] {
  return stabilityTables(results).flatMap(({ title, table: { head, rows } }) => [
    title,
    renderTable(
      head.map(({ title }) => title),
      rows,
      style,
    ),
  ]);
}

export function renderTerminal(document: Results, style: TerminalStyle = {}): string {
  const { results } = document;
  const judged = results.filter((result) => result.case !== 'stability');
  const tables = [
    ...tablesOf({ ...document, results: judged }, style),
    ...analysisTables(ofKind(results, 'stability'), style),
  ];
  // An analysis that was asked for no check has no verdict worth counting.
  const isCounted = results.length === 0 || judged.length > 0 || results.some(({ checks }) => checks.length > 0);
  return `${[...tables, printable(formatLeftOut(document, 3)), ...explanations(results, style), isCounted && formatTally(document)].filter(Boolean).join('\n')}\n`;
}
