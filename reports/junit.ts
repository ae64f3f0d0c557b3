/** JUnit XML in the subset that GitHub's reporters, GitLab and Jenkins all read: a suite for each case, a test for each solver. */
import {
  formatBounds,
  formatChange,
  formatCommand,
  formatDiagnosis,
  formatNumber,
  shorten,
  totalSeconds,
} from './format.js';
import { type CaseGroup, groupByCase } from './groups.js';
import { type Markup, markup, XML_DECLARATION } from './markup.js';
import type { Check, Result, Results, Verdict } from './results.js';

type Outcome = 'failure' | 'error' | 'skipped';

/** An expected failure is skipped, as pytest reports one: it must neither break a build nor count as a pass. */
const OUTCOMES: Readonly<Partial<Record<Verdict, Outcome>>> = {
  fail: 'failure',
  diverged: 'failure',
  error: 'error',
  'expected-failure': 'skipped',
  unsupported: 'skipped',
};

const LONGEST_MESSAGE = 1000;

const secondsOf = (results: readonly Result[]): string =>
  results.reduce((total, result) => total + (totalSeconds(result) ?? 0), 0).toFixed(3);

const countOf = (results: readonly Result[], outcome: Outcome): number =>
  results.filter(({ verdict }) => OUTCOMES[verdict] === outcome).length;

const totalsOf = (results: readonly Result[]): Markup =>
  markup`tests="${results.length}" failures="${countOf(results, 'failure')}" errors="${countOf(results, 'error')}" time="${secondsOf(results)}"`;

function describeCheck(check: Check): string {
  const old = check.gate === 'regression' ? `, was ${formatNumber(check.target)}, change ${formatChange(check)}` : '';
  const bounds = (check.min ?? check.max) === undefined ? '' : `, allowed ${formatBounds(check)}`;
  return `${check.verdict}: ${check.name} is ${formatNumber(check.value)}${old}${bounds}${check.reason ? ` (${check.reason})` : ''}`;
}

function accountOf({ reason, diagnosis, checks, notes = [], replay }: Result): Markup[] {
  return [
    ...(reason ? [reason] : []),
    ...diagnosis.map((finding) => `diagnosis: ${formatDiagnosis(finding)}`),
    ...checks.map(describeCheck),
    ...notes.map((note) => `note: ${note}`),
    ...(replay ? [`replay: ${formatCommand(replay)}`] : []),
  ].map((line) => markup`${line}\n`);
}

/** GitLab shows a failure's text but not its output, so the account of a failure goes there. */
function bodyOf(result: Result): Markup {
  const outcome = OUTCOMES[result.verdict];
  const message = shorten(result.reason ?? result.verdict, LONGEST_MESSAGE);
  if (outcome === 'failure' || outcome === 'error')
    return markup`<${outcome} type="${result.verdict}" message="${message}">${accountOf(result)}</${outcome}>`;
  return markup`${outcome && markup`<skipped message="${result.verdict}: ${message}"/>`}<system-out>${accountOf(result)}</system-out>`;
}

function suiteOf({ label, results }: CaseGroup): Markup {
  // GitLab keeps only one of several tests with the same class and name.
  const seen = new Map<string, number>();
  const tests = results.map((result) => {
    const count = (seen.get(result.solver) ?? 0) + 1;
    seen.set(result.solver, count);
    // Jenkins splits a class name at its dots, so the parameters go in the test's name.
    const name = `${result.solver}${label.slice(result.case.length)}${count > 1 ? ` (${count})` : ''}`;
    return markup`<testcase classname="${result.case}" name="${name}" time="${secondsOf([result])}">${bodyOf(result)}</testcase>\n`;
  });
  return markup`<testsuite name="${label}" ${totalsOf(results)} skipped="${countOf(results, 'skipped')}">\n${tests}</testsuite>\n`;
}

export function renderJunit({ results }: Results): string {
  return markup`${XML_DECLARATION}<testsuites name="boltzmark" ${totalsOf(results)}>\n${groupByCase(results).map(suiteOf)}</testsuites>\n`
    .source;
}
