/** What a baseline keeps of a result: its errors at each resolution, and their orders. */
import { SUITES, type Suite } from '../../references/case.js';
import type { Result, Selected } from '../../reports/results.js';
import { suiteHolds } from '../suites.js';

export interface BaselineEntry {
  readonly solver: string;
  readonly case: string;
  readonly parameters: NonNullable<Result['parameters']>;
  /** The suite in whose run it was recorded, so that a later run of that suite misses it. */
  readonly suite?: string;
  /** True if the suite ran it only because the solver was named. */
  readonly named?: boolean;
  /** By metric, then by resolution. An error at round-off is 0. */
  readonly errors: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Between the two finest resolutions, for the metrics whose order is gated. */
  readonly orders?: Readonly<Record<string, number>>;
}

export interface Baseline {
  readonly entries: readonly BaselineEntry[];
}

/** A parameter that a case has gained since the entry was written does not count. */
export function hasParametersOf(entry: BaselineEntry, { parameters = {} }: Pick<Result, 'parameters'>): boolean {
  return Object.entries(entry.parameters).every(([name, value]) => String(parameters[name]) === String(value));
}

export const isEntryOf = (entry: BaselineEntry, result: Result): boolean =>
  entry.solver === result.solver && entry.case === result.case && hasParametersOf(entry, result);

const isBuiltIn = (suite: string): suite is Suite => SUITES.some((name) => name === suite);

/** A config's own suite contains only itself. */
export const suiteContains = (suite: string, other: string): boolean =>
  suite === other || (isBuiltIn(suite) && isBuiltIn(other) && suiteHolds(suite, other));

/** The entries that the selection covers and for which there is no result. */
export function missingEntries(
  { entries }: Baseline,
  results: readonly Result[],
  selected: Selected | undefined,
): BaselineEntry[] {
  if (!selected) return [];
  const { solvers, cases, suite } = selected;
  const isSelected = (entry: BaselineEntry): boolean => {
    if (solvers && !solvers.includes(entry.solver)) return false;
    if (!cases)
      return (
        suite !== undefined &&
        entry.suite !== undefined &&
        suiteContains(suite, entry.suite) &&
        (solvers !== undefined || !entry.named)
      );
    // With no solver named, only those with default options run; and a case runs at the parameters of its results.
    const ran = results.filter((result) => result.case === entry.case);
    return (
      cases.includes(entry.case) &&
      (solvers !== undefined || !entry.solver.includes(':')) &&
      ran.some((result) => hasParametersOf(entry, result))
    );
  };
  return entries.filter((entry) => isSelected(entry) && !results.some((result) => isEntryOf(entry, result)));
}
