/** How reports gather and order results. */
import { caseLabel, headlineOf, metricOf } from './format.js';
import type { Result, Verdict } from './results.js';

/** The results of one case at one set of parameters. */
export interface CaseGroup {
  readonly label: string;
  readonly results: readonly Result[];
}

export interface Labelled {
  readonly label: string;
  readonly result: Result;
}

/** Names that stand where a case's id would. Such results have a section of their own, and no place in the matrix. */
const NOT_CASES = ['properties', 'bench', 'stability'] as const;

export type Kind = 'flow' | 'paper' | (typeof NOT_CASES)[number];

function kindOf(result: Result): Kind {
  if (result.case.startsWith('paper:')) return 'paper';
  return NOT_CASES.find((name) => name === result.case) ?? 'flow';
}

export const ofKind = (results: readonly Result[], kind: Kind): Result[] =>
  results.filter((result) => kindOf(result) === kind);

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

const URGENCY: Readonly<Record<Verdict, number>> = {
  fail: 0,
  diverged: 0,
  error: 0,
  'expected-failure': 1,
  pass: 1,
  unsupported: 2,
};

/** Items that hold a failure first, those in which nothing ran last, and otherwise as given. */
export function failuresFirst<Item>(items: readonly Item[], resultsOf: (item: Item) => readonly Result[]): Item[] {
  const urgency = (item: Item): number =>
    resultsOf(item).reduce((most, { verdict }) => Math.min(most, URGENCY[verdict]), 2);
  return items.toSorted((a, b) => urgency(a) - urgency(b));
}

export function groupByCase(results: readonly Result[]): CaseGroup[] {
  const groups = [...groupBy(results, (result) => result.case).values()].flatMap((siblings) =>
    [...groupBy(siblings, (result) => caseLabel(result, siblings))].map(([label, results]) => ({ label, results })),
  );
  return failuresFirst(groups, (group) => group.results);
}

/** Each result with its case's label, failures first. */
export function labelled(results: readonly Result[]): Labelled[] {
  const all = groupByCase(results).flatMap(({ label, results }) => results.map((result) => ({ label, result })));
  return failuresFirst(all, ({ result }) => [result]);
}

/** The errors whose fall is worth a plot and a table: the headline, and each one that an order gate watches. */
export function refinedMetrics(results: readonly Result[]): string[] {
  const watched = results.flatMap(({ checks }) => checks.flatMap(({ name }) => name.match(/^(.+)\.order$/)?.[1] ?? []));
  return distinct([...results.map(headlineOf), ...watched]).filter((metric) =>
    results.some(({ runs }) => runs.some((run) => metricOf(run, metric) !== undefined)),
  );
}
