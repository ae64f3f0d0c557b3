/** Takes a run's results into a baseline. */
import { isFailure, type Result, type Results, type Selected } from '../../reports/results.js';
import { levelsOf } from '../verdicts/order-gate.js';
import { type Baseline, type BaselineEntry, isEntryOf, missingEntries, suiteContains } from './entries.js';

export interface BaselineUpdate {
  readonly baseline: Baseline;
  readonly recorded: number;
  /** Failing results. Their entries stay as they were. */
  readonly refused: readonly Result[];
  /** Entries that were selected and no longer run. */
  readonly removed: readonly BaselineEntry[];
}

/** Far finer than the margins, and coarse enough that the last bits do not show in a diff. */
const DIGITS = 4;

/** The headline, and every other gated metric for which smaller is better. */
function errorMetrics({ headline, checks, runs }: Result): string[] {
  const bounded = checks
    .filter(({ gate, min, max }) => gate === 'accuracy' && min === undefined && max !== undefined)
    .map(({ name }) => name);
  return [...new Set([headline ?? '', ...bounded])].filter((metric) =>
    runs.every(({ metrics }) => metrics[metric] >= 0),
  );
}

/** An entry remembers the narrowest run that selects it. */
function membership(
  old: BaselineEntry | undefined,
  { suite, solvers, cases }: Selected = {},
): Pick<BaselineEntry, 'suite' | 'named'> {
  const [before, now] = [
    { suite: old?.suite, named: old?.named },
    { suite, named: solvers ? true : undefined },
  ];
  if (suite === undefined || cases) return before;
  if (before.suite === undefined) return now;
  if (before.named !== now.named) return before.named ? now : before;
  return suiteContains(suite, before.suite) ? before : now;
}

function entryOf(result: Result, old: BaselineEntry | undefined, selected: Selected | undefined): BaselineEntry {
  const metrics = errorMetrics(result);
  const kept = selected && selected.resolutions === undefined ? undefined : old;
  const errors = metrics.map((metric) => {
    const levels = levelsOf(result.runs, metric).map(({ error, roundOff = 0 }, level) => [
      result.runs[level].resolution,
      error > roundOff ? Number(error.toPrecision(DIGITS)) : 0,
    ]);
    return [metric, { ...kept?.errors[metric], ...Object.fromEntries(levels) }];
  });
  const finestPair = result.runs
    .slice(-2)
    .map(({ resolution }) => resolution)
    .join();
  const orders = errors.flatMap(([metric, levels]) => {
    const measured = result.checks.find(({ name }) => name === `${metric}.order`)?.value ?? undefined;
    const stored = Object.keys(levels).slice(-2).join();
    const order =
      stored === finestPair
        ? measured
        : stored ===
            Object.keys(kept?.errors[metric] ?? {})
              .slice(-2)
              .join()
          ? kept?.orders?.[metric]
          : undefined;
    return order === undefined ? [] : [[metric, Number(order.toFixed(3))]];
  });
  return {
    solver: result.solver,
    case: result.case,
    parameters: result.parameters ?? {},
    ...membership(old, selected),
    errors: Object.fromEntries(errors),
    orders: orders.length > 0 ? Object.fromEntries(orders) : undefined,
  };
}

/** Entries that the run did not select are kept, and so are resolutions that a narrowed refinement left out. */
export function updateBaseline(baseline: Baseline, { results, selected, shard }: Results): BaselineUpdate {
  const refused = results.filter(({ verdict, runs }) => isFailure(verdict) && runs.length > 0);
  const blessed = results.filter(
    (result) => !isFailure(result.verdict) && result.runs.length > 0 && errorMetrics(result).length > 0,
  );
  const removed = [
    ...(shard ? [] : missingEntries(baseline, results, selected)),
    ...baseline.entries.filter((entry) =>
      results.some((result) => result.verdict === 'unsupported' && isEntryOf(entry, result)),
    ),
  ];
  let entries = baseline.entries.filter((entry) => !removed.includes(entry));
  for (const result of blessed) {
    const old = entries.find((entry) => isEntryOf(entry, result));
    entries = [...entries.filter((entry) => entry !== old), entryOf(result, old, selected)];
  }
  return { baseline: { entries }, recorded: blessed.length, refused, removed };
}
