import { paperIds } from '../../references/literature/paper.js';
import type { LeftOut, Results, Selected } from '../../reports/results.js';
import { BUILT_IN } from '../catalogue.js';
import { entryJob } from '../entry-job.js';
import type { Job } from '../execution/job.js';
import { type ExecutionOptions, runJobs } from '../execution/run-jobs.js';
import { experimentJobs } from '../papers/experiment-jobs.js';
import { planSelection, type Selection } from '../plan.js';
import { suiteOf } from '../suites.js';

export interface VerifyOptions extends Selection, ExecutionOptions {
  /** Test these papers' claims: each is `paper` or `paper/experiment`. A whole suite includes its share of them. */
  readonly papers?: readonly string[];
}

async function jobsOf(options: VerifyOptions): Promise<{ jobs: Job[]; leftOut: readonly LeftOut[] }> {
  const { catalogue = BUILT_IN, papers = [], solvers, cases, parameters = {}, resolutions } = options;
  const suite = suiteOf(catalogue, options);
  const narrowed = Boolean(solvers?.length || cases?.length || resolutions || Object.keys(parameters).length);
  const { entries, leftOut } =
    papers.length > 0 && !narrowed ? { entries: [], leftOut: [] } : planSelection(catalogue, options);
  const experiments =
    papers.length > 0
      ? await experimentJobs(papers, options.suite && !suite.own ? suite.builtIn : undefined)
      : narrowed || suite.own
        ? []
        : await experimentJobs(paperIds(), suite.builtIn);
  return { jobs: [...entries.map((entry) => entryJob(catalogue, entry)), ...experiments], leftOut };
}

/** A suite is recorded only if it ran as it stands: other parameters or resolutions change what it holds. */
function selectedBy({
  catalogue,
  solvers,
  cases,
  suite,
  parameters = {},
  resolutions,
  papers,
}: VerifyOptions): Selected {
  const isWhole = !cases?.length && !papers?.length && !resolutions && Object.keys(parameters).length === 0;
  return {
    ...(solvers?.length && { solvers }),
    ...(cases?.length && { cases }),
    ...(isWhole && { suite: suite ?? catalogue?.config?.defaultSuite ?? 'quick' }),
    ...(resolutions && { resolutions }),
  };
}

/** Runs solvers against references and judges them. Rejects with a UsageError if the options are wrong. */
export async function verify(options: VerifyOptions = {}): Promise<Results> {
  const { jobs, leftOut } = await jobsOf(options);
  const document = await runJobs('verify', jobs, options);
  return { ...document, selected: selectedBy(options), ...(leftOut.length > 0 && { leftOut }) };
}
