/** The tables that the commands print. */
import {
  caseLabel,
  formatBounds,
  formatError,
  formatNumber,
  formatRefined,
  formatSeconds,
  headlineError,
  headlineOf,
  orderAt,
  totalSeconds,
} from '../format.js';
import type { Comparison, Result } from '../results.js';
import { gatedOrder, hasUngatedOrder, headlineOrder, UNGATED_ORDER } from '../tables/verdicts.js';
import { type Cell, printable, renderTable, type TerminalStyle, tinted, wrapText } from './table.js';

const WIDEST_NAME = 36;

const resolutionsOf = ({ runs }: Result): string => runs.map(({ resolution }) => resolution).join(' ') || '-';

/** A solver's options may go on to the next line. */
const wrapName = (name: string): string => (name.length > WIDEST_NAME ? name.replace(/[:,]/g, '$&\n  ') : name);

export function verdictTable(results: readonly Result[], style: TerminalStyle): string {
  const rows = results.map((result): Cell[] => [
    wrapText(caseLabel(result, results), WIDEST_NAME),
    wrapName(result.solver),
    resolutionsOf(result),
    formatError(headlineError(result)),
    gatedOrder(result),
    formatSeconds(totalSeconds(result)),
    tinted(result.verdict),
  ]);
  const table = renderTable(['case', 'solver', 'resolutions', 'error', 'order', 'time', 'verdict'], rows, style);
  return hasUngatedOrder(results) ? `${table}\n${UNGATED_ORDER}` : table;
}

/** The experiments of papers, which have claims in place of errors and orders. */
export function claimCountTable(results: readonly Result[], style: TerminalStyle): string {
  const rows = results.map(({ case: id, solver, checks, verdict }): Cell[] => [
    id,
    wrapName(solver),
    `${checks.filter((check) => check.verdict === 'pass').length} of ${checks.length}`,
    tinted(verdict),
  ]);
  return renderTable(['experiment', 'solver', 'claims that hold', 'verdict'], rows, style);
}

export function checkTable({ checks }: Result, style: TerminalStyle): string {
  const rows = checks.map((check): Cell[] => [
    wrapText(check.name, 56),
    formatNumber(check.value),
    formatBounds(check),
    tinted(check.verdict),
    wrapText(check.reason ?? '', 56),
  ]);
  return renderTable(['check', 'value', 'allowed', 'verdict', 'why'], rows, style);
}

/** Each level of one refinement: the metrics that are gated, with the order of those that have one. */
export function refinementTable(result: Result, style: TerminalStyle): string {
  const { runs, convergence, checks } = result;
  const headline = headlineOf(result);
  const metrics = [...new Set([headline, ...checks.map(({ name }) => name)])].filter((name) =>
    runs.some((run) => name in run.metrics),
  );
  const rows = runs.map((run, level): Cell[] => [
    run.resolution,
    run.steps ?? '-',
    formatSeconds(run.seconds),
    ...metrics.flatMap((metric): Cell[] => {
      const value = run.failure
        ? tinted(run.failure.verdict)
        : metric in convergence
          ? formatRefined(metric, run.metrics[metric])
          : formatNumber(run.metrics[metric]);
      if (!(metric in convergence)) return [value];
      return [
        value,
        convergence[metric].status === 'exact' ? 'exact' : (orderAt(result, metric, level)?.toFixed(2) ?? ''),
      ];
    }),
  ]);
  const { scaling, details = {} } = runs.at(-1) ?? {};
  const fit = convergence[headline]?.fit;
  const facts = [
    ...(scaling ? [`${scaling} scaling (dt ~ ${scaling === 'diffusive' ? 'dx^2' : 'dx'})`] : []),
    ...Object.entries(details).map(
      ([name, value]) => `${name} ${typeof value === 'number' ? formatNumber(value) : value}`,
    ),
    ...(typeof fit === 'number' ? [`fitted order ${fit.toFixed(2)}`] : []),
  ];
  const table = renderTable(
    [
      'resolution',
      'steps',
      'time',
      ...metrics.flatMap((metric) => (metric in convergence ? [metric, 'order'] : [metric])),
    ],
    rows,
    style,
  );
  return [table, ...(facts.length > 0 ? [printable(facts.join(', '))] : [])].join('\n');
}

export function comparisonTable(
  results: readonly Result[],
  { metric, error, rows }: Comparison,
  style: TerminalStyle,
): string {
  const cells = rows.flatMap(({ solver, secondsToError, extrapolated }): Cell[][] => {
    const result = results.find((candidate) => candidate.solver === solver);
    if (!result) return [];
    const { resolution = '-', nodes = 0, steps = 0, seconds } = result.runs.at(-1) ?? {};
    const updates = nodes * steps > 0 ? (nodes * steps).toExponential(1) : '-';
    const time = `${extrapolated ? '~' : ''}${formatSeconds(secondsToError)}`;
    return [
      [
        solver,
        resolution,
        formatError(headlineError(result)),
        headlineOrder(result),
        updates,
        formatSeconds(seconds),
        time,
        tinted(result.verdict),
      ],
    ];
  });
  const head = [
    'solver',
    'resolution',
    metric,
    'order',
    'node updates',
    'time',
    `time to ${formatError(error ?? undefined)}`,
    'verdict',
  ];
  return (
    renderTable(head, cells, style) +
    (rows.some(({ extrapolated }) => extrapolated) ? '\n~ extrapolated beyond the finest run' : '')
  );
}
