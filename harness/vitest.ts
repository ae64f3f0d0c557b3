/** Gates a solver from an ordinary vitest file: one test for each case, which fails with the verdict table. */
import { describe, test } from 'vitest';
import { isFailure, type Results } from '../reports/results.js';
import { renderTerminal } from '../reports/terminal/render.js';
import type { Solver } from '../solvers/solver.js';
import { BUILT_IN, extendCatalogue, resolveSolver } from './catalogue.js';
import { check } from './commands/check.js';
import { exitStatusOf } from './document.js';
import { entryJob } from './entry-job.js';
import { type ExecutionOptions, runJobs } from './execution/run-jobs.js';
import { planEntries, type Selection } from './plan.js';

export interface TestOptions
  extends Omit<Selection, 'solvers'>,
    Pick<ExecutionOptions, 'catalogue' | 'engine' | 'jobs'> {
  /** Without it, the name is looked up in the catalogue, as `--solver` is. */
  readonly solver?: Solver;
  /** False leaves out the test of its `guarantees`. */
  readonly properties?: boolean;
  /** Seconds for each test. Default: 600. */
  readonly timeout?: number;
}

/** Throws, with the table of what failed, unless something ran and all that ran passed. */
export function expectToPass(document: Results): void {
  if (exitStatusOf(document) === 0) return;
  const failed = document.results.filter(({ verdict }) => isFailure(verdict));
  const results = failed.length > 0 ? failed : document.results;
  const reasons = results.map((result) => `${result.solver} on ${result.case}: ${result.verdict}: ${result.reason}`);
  throw new Error(
    `${reasons.join('\n') || 'nothing ran'}\n\n${renderTerminal({ ...document, results }, { colour: false })}`,
  );
}

/**
 * Declares the tests of one solver: each case of the suite that it supports, or each of `cases` whether it does or not,
 * and the properties that it guarantees.
 */
export function testSolver(
  name: string,
  { solver, properties = true, timeout = 600, ...options }: TestOptions = {},
): void {
  const base = options.catalogue ?? BUILT_IN;
  const catalogue = solver ? extendCatalogue({ solvers: { [name]: solver } }, base) : base;
  const execution = { ...options, catalogue };
  const planned = planEntries(catalogue, { ...options, solvers: [name] });
  const supported = planned.filter(({ unsupported }) => !unsupported);
  const entries = options.cases?.length || supported.length === 0 ? planned : supported;
  describe(name, () => {
    for (const entry of entries) {
      const settings = Object.entries(entry.parameters).map(([key, value]) => `${key}=${value}`);
      test([entry.case, ...settings].join(' '), { timeout: 1000 * timeout }, async ({ signal }) =>
        expectToPass(await runJobs('converge', [entryJob(catalogue, entry)], { ...execution, signal })),
      );
    }
    if (!properties || !resolveSolver(catalogue, name).guarantees) return;
    test('properties', { timeout: 1000 * timeout }, async ({ signal }) =>
      expectToPass(await check({ ...execution, solvers: [name], signal })),
    );
  });
}
