/** The papers in a document, and what became of each of their claims. */
import { formatBounds, formatNumber } from '../format.js';
import { distinct, failuresFirst, groupBy, ofKind } from '../groups.js';
import type { Check, Result, Verdict } from '../results.js';
import { type Table, tableOf } from './table.js';

interface ClaimRow extends Partial<Omit<Check, 'verdict'>> {
  readonly verdict: Verdict;
}

export interface PaperGroup {
  readonly id: string;
  readonly citation?: string;
  readonly results: readonly Result[];
  readonly claims: readonly ClaimRow[];
}

const STATUS: Readonly<Record<Verdict, string>> = {
  pass: 'reproduced',
  'expected-failure': 'differs',
  unsupported: 'out of reach',
  fail: 'fail',
  diverged: 'diverged',
  error: 'error',
};

function claimsOf(results: readonly Result[]): ClaimRow[] {
  const tested = results.flatMap(({ case: name, verdict, reason, checks }): ClaimRow[] =>
    checks.length > 0 ? checks.filter(({ gate }) => gate !== 'regression') : [{ name, verdict, reason }],
  );
  // Each experiment of a paper carries the whole list, so that any one shard has it.
  const untested = new Map(results.flatMap(({ outOfReach = [] }) => outOfReach.map((claim) => [claim.name, claim])));
  return [...tested, ...[...untested.values()].map((claim) => ({ ...claim, verdict: 'unsupported' as const }))];
}

export function groupByPaper(all: readonly Result[]): PaperGroup[] {
  const papers = [...groupBy(ofKind(all, 'paper'), (result) => result.case.slice('paper:'.length).split('/')[0])].map(
    ([id, results]) => ({ id, citation: results[0].reference?.citation, results, claims: claimsOf(results) }),
  );
  return failuresFirst(papers, ({ results }) => results);
}

export function paperTable(papers: readonly PaperGroup[]): Table {
  const count =
    (status: string) =>
    ({ claims }: PaperGroup): string | undefined =>
      claims
        .filter(({ verdict }) => STATUS[verdict] === status)
        .length.toString()
        .replace(/^0$/, '');
  return tableOf(papers, [
    ['paper', 'name', ({ id }) => id],
    ...distinct(Object.values(STATUS)).map((status) => [status, 'number', count(status)] as const),
    ['citation', 'prose', ({ citation }) => citation],
  ]);
}

export function claimTable({ claims }: PaperGroup): Table {
  return tableOf(claims, [
    ['claim', 'prose', ({ statement, name }) => statement ?? name],
    ['status', 'name', ({ verdict }) => ({ text: STATUS[verdict], verdict })],
    ['measured', 'number', ({ value }) => formatNumber(value)],
    ['claimed', 'number', ({ target }) => formatNumber(target)],
    ['allowed', 'number', formatBounds],
    ['origin', 'name', ({ origin }) => origin],
    ['basis, cause or obstacle', 'prose', ({ reason }) => reason],
  ]);
}
