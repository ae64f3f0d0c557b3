/** Tables with a row for each check. */
import { formatBounds, formatChange, formatNumber } from '../format.js';
import type { Labelled } from '../groups.js';
import type { Check } from '../results.js';
import { type Table, tableOf, verdictCell } from './table.js';

export function checkTable(checks: readonly Check[]): Table {
  return tableOf(checks, [
    ['check', 'name', ({ name }) => name],
    ['gate', 'name', ({ gate }) => gate],
    ['verdict', 'name', verdictCell],
    ['value', 'number', ({ value }) => formatNumber(value)],
    ['target', 'number', ({ target }) => formatNumber(target)],
    ['allowed', 'number', formatBounds],
    ['why', 'prose', ({ reason }) => reason],
  ]);
}

/** What moved since the baseline, failures first, and a sentence that counts it. Nothing if no baseline was given. */
export function regressionTable(entries: readonly Labelled[]): { table: Table; summary: string } | undefined {
  const all = entries.flatMap(({ label, result: { solver, checks } }) =>
    checks.filter(({ gate }) => gate === 'regression').map((check) => ({ label, solver, check })),
  );
  if (all.length === 0) return undefined;
  const failed = all.filter(({ check }) => check.verdict === 'fail');
  // A baseline holds an error at round-off as 0, so one that passes against 0 has not moved.
  const same = (check: Check): boolean => !check.target || formatChange(check) === 'none';
  const moved = all.filter(({ check }) => check.verdict !== 'fail' && !same(check));
  return {
    summary: `Against the baseline: ${failed.length} regressed, ${moved.length} changed and still pass, ${all.length - failed.length - moved.length} unchanged.`,
    table: tableOf(
      [...failed, ...moved],
      [
        ['case', 'name', ({ label }) => label],
        ['solver', 'name', ({ solver }) => solver],
        ['check', 'name', ({ check }) => check.name],
        ['verdict', 'name', ({ check }) => verdictCell(check)],
        ['old', 'number', ({ check }) => formatNumber(check.target)],
        ['new', 'number', ({ check }) => formatNumber(check.value)],
        ['change', 'number', ({ check }) => formatChange(check)],
        ['why', 'prose', ({ check }) => check.reason],
      ],
    ),
  };
}
