/** One long table, for a data frame or a spreadsheet. Numbers keep every digit. */
import { orderAt, plainText } from './format.js';
import type { Result, Results } from './results.js';

const COLUMNS = [
  'solver',
  'case',
  'parameters',
  'verdict',
  'record',
  'resolution',
  'metric',
  'value',
  'order',
  'target',
  'min',
  'max',
  'spacing',
  'nodes',
  'steps',
  'seconds',
  'reason',
] as const;

type Value = string | number | null | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Value>>;

function field(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet runs text that opens like a formula, unless an apostrophe comes first.
  const text = plainText(value).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A `result` row, a `run` row for each metric at each level, and a row for each check, under its gate's name. */
function rowsOf(result: Result): Row[] {
  const { solver, verdict, reason, runs, checks } = result;
  const parameters = Object.entries(result.parameters ?? {})
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
  const rows: Row[] = [
    { record: 'result', reason },
    ...runs.flatMap(({ resolution, metrics, failure, spacing, nodes, steps, seconds }, level): Row[] => {
      const run = { record: 'run', resolution, spacing, nodes, steps, seconds };
      if (failure) return [{ ...run, verdict: failure.verdict, reason: failure.reason }];
      return Object.entries(metrics).map(([metric, value]) => ({
        ...run,
        metric,
        value,
        order: orderAt(result, metric, level),
      }));
    }),
    ...checks.map(({ name, gate = 'check', ...check }) => ({ ...check, record: gate, metric: name })),
  ];
  return rows.map((row) => ({ verdict, ...row, solver, case: result.case, parameters }));
}

export function renderCsv({ results }: Results): string {
  const lines = results.flatMap(rowsOf).map((row) => COLUMNS.map((column) => field(row[column])).join());
  return `${[COLUMNS.join(), ...lines].join('\n')}\n`;
}
