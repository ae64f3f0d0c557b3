/** Tables with a row for each result. */
import {
  formatError,
  formatNumber,
  formatOrder,
  formatRefined,
  formatSeconds,
  formatSlope,
  headlineError,
  headlineOf,
  isError,
  shorten,
  totalSeconds,
} from '../format.js';
import { distinct, type Labelled } from '../groups.js';
import type { Comparison, Result } from '../results.js';
import { type Column, type Table, tableOf, verdictCell } from './table.js';

const LONGEST_REASON = 300;

export const headlineOrder = (result: Result): string => formatOrder(result.convergence[headlineOf(result)]);

/** In brackets if the verdict does not rest on it, as where the error has reached a floor that the gates allow. */
export function gatedOrder(result: Result): string {
  const order = headlineOrder(result);
  const isGated = result.checks.some(({ name, min }) => name === `${headlineOf(result)}.order` && min !== undefined);
  return isGated || Number.isNaN(Number(order)) ? order : `(${order})`;
}

export const UNGATED_ORDER = 'An order in brackets is not held to a bound.';
export const hasUngatedOrder = (results: readonly Result[]): boolean =>
  results.some((result) => gatedOrder(result) !== headlineOrder(result));

const finestOf = (result: Result): string => formatRefined(headlineOf(result), headlineError(result));

const resolutionsOf = ({ runs }: Result): string => runs.map(({ resolution }) => formatNumber(resolution)).join(', ');

export function verdictTable(entries: readonly Labelled[]): Table {
  return tableOf(entries, [
    ['case', 'name', ({ label }) => label],
    ['solver', 'name', ({ result }) => result.solver],
    ['verdict', 'name', ({ result }) => verdictCell(result)],
    ['resolutions', 'number', ({ result }) => resolutionsOf(result)],
    [
      entries.every(({ result }) => isError(headlineOf(result))) ? 'error' : 'error or value',
      'number',
      ({ result }) => finestOf(result),
    ],
    ['order', 'number', ({ result }) => headlineOrder(result)],
    ['time', 'number', ({ result }) => formatSeconds(totalSeconds(result))],
  ]);
}

function timeToError({ error, rows }: Comparison): Column<Result> {
  return [
    `time to ${formatError(error ?? undefined)}`,
    'number',
    ({ solver }) => {
      const row = rows.find((candidate) => candidate.solver === solver);
      return `${formatSeconds(row?.secondsToError)}${row?.extrapolated ? ' (extrapolated)' : ''}`;
    },
  ];
}

/** The solvers of one case, side by side; with a comparison, the fastest to its error first. */
export function solverTable(results: readonly Result[], comparison?: Comparison): Table {
  const rank = ({ solver }: Result): number => comparison?.rows.findIndex((row) => row.solver === solver) ?? 0;
  const convergenceOf = (result: Result): Result['convergence'][string] | undefined =>
    result.convergence[headlineOf(result)];
  return tableOf(
    results.toSorted((a, b) => rank(a) - rank(b)),
    [
      ['solver', 'name', ({ solver }) => solver],
      ['verdict', 'name', verdictCell],
      ['resolutions', 'number', resolutionsOf],
      [distinct(results.map(headlineOf)).filter(Boolean).join(' or '), 'number', finestOf],
      [
        'order of each pair',
        'number',
        (result) => convergenceOf(result)?.pairs?.map(formatSlope).join(', ') || headlineOrder(result),
      ],
      ['fitted', 'number', (result) => formatSlope(convergenceOf(result)?.fit)],
      ['claimed', 'number', ({ claimedOrder }) => formatNumber(claimedOrder)],
      ['time', 'number', (result) => formatSeconds(totalSeconds(result))],
      ...(comparison ? [timeToError(comparison)] : []),
      ['why', 'prose', ({ reason }) => reason && shorten(reason, LONGEST_REASON)],
    ],
  );
}

export function propertyTable(results: readonly Result[]): Table {
  return tableOf(results, [
    ['solver', 'name', ({ solver }) => solver],
    ['verdict', 'name', verdictCell],
    [
      'properties that hold',
      'number',
      ({ checks }) => `${checks.filter(({ verdict }) => verdict === 'pass').length} of ${checks.length}`,
    ],
    ['trials', 'number', ({ parameters }) => parameters?.trials?.toString()],
    ['seed', 'number', ({ parameters }) => parameters?.seed?.toString()],
  ]);
}
