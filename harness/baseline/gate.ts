/** The regression gate. It only adds checks, so a baseline never excuses a wrong answer. */
import { formatNumber } from '../../reports/format.js';
import { type Check, isFailure, type Result, type Results } from '../../reports/results.js';
import { levelsOf } from '../verdicts/order-gate.js';
import { type Baseline, type BaselineEntry, isEntryOf, missingEntries } from './entries.js';

export interface Margins {
  /** The fraction by which an error may grow. */
  readonly error: number;
  /** How far an order may fall. */
  readonly order: number;
}

/** Built-in solvers repeat to the bit, so these only leave room for other compilers and for reordered sums. */
export const DEFAULT_MARGINS: Margins = { error: 0.05, order: 0.05 };

type Regression = Check & { readonly reason: string; readonly improved?: boolean };

const signed = (text: string): string => (text.startsWith('-') ? text : `+${text}`);

function checkError(result: Result, metric: string, resolution: string, old: number, margin: number): Regression {
  const check = { name: `${metric}.regression@${resolution}`, gate: 'regression', target: old } as const;
  const [level] = levelsOf(
    result.runs.filter((run) => String(run.resolution) === resolution),
    metric,
  );
  if (!level)
    return {
      ...check,
      value: null,
      verdict: 'fail',
      reason: `${metric} at resolution ${resolution} is in the baseline, but was not measured`,
    };
  const { error, roundOff = 0 } = level;
  // Twice the round-off: an error just under it is stored as 0, and must not fail when it comes out just over.
  const max = old * (1 + margin) + 2 * roundOff;
  const change =
    old > 0 ? `${signed((100 * (error / old - 1)).toFixed(1))}%` : error > max ? 'no longer exact' : 'still round-off';
  return {
    ...check,
    value: error,
    max,
    verdict: error <= max ? 'pass' : 'fail',
    reason: `${metric} at resolution ${resolution} was ${old > 0 ? formatNumber(old) : 'exact'} and is ${formatNumber(error)} (${change}; +${Number((100 * margin).toPrecision(6))}% is allowed)`,
    improved: error + 2 * roundOff < old * (1 - margin),
  };
}

function checkOrder(result: Result, metric: string, old: number, margin: number): Regression[] {
  const value = result.convergence[metric]?.pairs.at(-1);
  if (value === undefined) return [];
  const [{ error, roundOff = 0 }] = levelsOf(result.runs, metric).slice(-1);
  // An order taken near round-off is as uncertain as the error that it comes from.
  const min = old - margin - (2 * roundOff) / error;
  const reason = `the order of ${metric} was ${old.toFixed(2)} and is ${value.toFixed(2)} (${signed((value - old).toFixed(2))}; -${margin} is allowed)`;
  return [
    {
      name: `${metric}.order.regression`,
      gate: 'regression',
      value,
      target: old,
      min,
      verdict: value >= min ? 'pass' : 'fail',
      reason,
      improved: value - old > old - min,
    },
  ];
}

function regressionsOf(result: Result, entry: BaselineEntry, margins: Margins, onlyThoseRun: boolean): Regression[] {
  const ran = result.runs.map(({ resolution }) => String(resolution));
  const errors = Object.entries(entry.errors).flatMap(([metric, levels]) =>
    Object.entries(levels)
      .filter(([resolution]) => !onlyThoseRun || ran.includes(resolution))
      .map(([resolution, old]) => checkError(result, metric, resolution, old, margins.error)),
  );
  const sameFinestPair = (metric: string): boolean =>
    Object.keys(entry.errors[metric] ?? {})
      .slice(-2)
      .join() === ran.slice(-2).join();
  const orders = Object.entries(entry.orders ?? {}).filter(([metric]) => sameFinestPair(metric));
  return [...errors, ...orders.flatMap(([metric, old]) => checkOrder(result, metric, old, margins.order))];
}

const DID_NOT_RUN = 'it is in the baseline and was selected, but did not run';

function notRun(result: Pick<Result, 'solver' | 'case' | 'parameters'>, why?: string): Result {
  const reason = why ? `${DID_NOT_RUN}: ${why}` : DID_NOT_RUN;
  return {
    ...result,
    verdict: 'fail',
    reason,
    runs: [],
    convergence: {},
    diagnosis: [],
    checks: [{ name: 'regression', gate: 'regression', value: null, verdict: 'fail', reason }],
  };
}

function gateResult(result: Result, baseline: Baseline, margins: Margins, onlyThoseRun: boolean): Result {
  const entry = baseline.entries.find((candidate) => isEntryOf(candidate, result));
  if (entry && result.verdict === 'unsupported') return notRun(result, result.reason);
  const measured = result.runs.length > 0 && result.runs.every(({ failure }) => !failure);
  if (!measured || result.checks.some(({ gate }) => gate === 'regression')) return result;

  const regressions = entry ? regressionsOf(result, entry, margins, onlyThoseRun) : [];
  const improvements = regressions.filter(({ improved }) => improved).map(({ reason }) => `improved: ${reason}`);
  const notes = [
    ...(result.notes ?? []),
    ...(regressions.length > 0 ? improvements : ['it is not in the baseline, so the regression gate did not apply']),
  ];
  const gated = {
    ...result,
    checks: [...result.checks, ...regressions.map(({ improved: _, ...check }) => check)],
    ...(notes.length > 0 && { notes }),
  };
  const failures = regressions.filter(({ verdict }) => verdict === 'fail').map(({ reason }) => reason);
  if (failures.length === 0) return gated;
  const reason = [...(isFailure(result.verdict) ? [result.reason] : []), `regression: ${failures.join('; ')}`].join(
    '; ',
  );
  return { ...gated, verdict: isFailure(result.verdict) ? result.verdict : 'fail', reason };
}

/** A shard cannot know what the others ran, so entries that did not run are looked for once the shards are merged. */
export function applyBaseline(document: Results, baseline: Baseline, margins: Margins = DEFAULT_MARGINS): Results {
  const { results, selected, shard } = document;
  const onlyThoseRun = !selected || selected.resolutions !== undefined;
  const missing = shard ? [] : missingEntries(baseline, results, selected);
  return {
    ...document,
    results: [
      ...results.map((result) => gateResult(result, baseline, margins, onlyThoseRun)),
      ...missing.map(({ solver, case: id, parameters }) => notRun({ solver, case: id, parameters })),
    ],
  };
}
