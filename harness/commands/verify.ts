import { paperIds } from '../../references/literature/paper.js';
import type { Results } from '../../reports/results.js';
import { BUILT_IN } from '../catalogue.js';
import { entryJob } from '../entry-job.js';
import type { Job } from '../execution/job.js';
import { type ExecutionOptions, runJobs } from '../execution/run-jobs.js';
import { experimentJobs } from '../papers/experiment-jobs.js';
import { planEntries, type Selection } from '../plan.js';
import { suiteOf } from '../suites.js';

export interface VerifyOptions extends Selection, ExecutionOptions {
  /** Test these papers' claims: each is `paper` or `paper/experiment`. A whole suite includes its share of them. */
  readonly papers?: readonly string[];
}

async function jobsOf(options: VerifyOptions): Promise<Job[]> {
  const { catalogue = BUILT_IN, papers = [], solvers, cases, parameters = {}, resolutions } = options;
  const suite = suiteOf(catalogue, options);
  const narrowed = Boolean(solvers?.length || cases?.length || resolutions || Object.keys(parameters).length);
  const entries = papers.length > 0 && !narrowed ? [] : planEntries(catalogue, options);
  const experiments =
    papers.length > 0
      ? await experimentJobs(papers, options.suite && !suite.own ? suite.builtIn : undefined)
      : narrowed || suite.own
        ? []
        : await experimentJobs(paperIds(), suite.builtIn);
  return [...entries.map((entry) => entryJob(catalogue, entry)), ...experiments];
}

/** Runs solvers against references and judges them. Rejects with a UsageError if the options are wrong. */
export async function verify(options: VerifyOptions = {}): Promise<Results> {
  return runJobs('verify', await jobsOf(options), options);
}
