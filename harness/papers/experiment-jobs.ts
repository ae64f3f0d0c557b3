/** The jobs that test papers' claims: one for each experiment, with a check for each of its claims. */
import type { Suite } from '../../references/case.js';
import {
  boundsOf,
  type Claim,
  type Paper,
  paperIds,
  readPaper,
  type TestedClaim,
} from '../../references/literature/paper.js';
import type { Check, Result } from '../../reports/results.js';
import { type Job, lasting } from '../execution/job.js';
import { isCrash } from '../execution/task.js';
import { unknownName } from '../suggest.js';
import { suiteHolds } from '../suites.js';
import { describeMiss, isWithin } from '../verdicts/bounds.js';
import { conclude } from '../verdicts/conclude.js';
import { type Experiment, type ExperimentOutcome, experimentsOf } from './experiment.js';

export function checkClaim({ id, expected, basis, cause }: TestedClaim, value: number | undefined): Check {
  const bounds = boundsOf(expected);
  const check = { name: id, gate: 'claim', ...bounds } as const;
  if (value === undefined || !Number.isFinite(value))
    return { ...check, value: null, verdict: 'fail', reason: 'the experiment gave no number for it' };
  if (cause === undefined)
    return { ...check, value, verdict: isWithin(value, bounds) ? 'pass' : 'fail', reason: basis };
  if (!isWithin(value, bounds)) return { ...check, value, verdict: 'expected-failure', reason: cause };
  return {
    name: id,
    gate: 'claim',
    target: bounds.target,
    value,
    verdict: 'fail',
    reason: `it now reproduces, but is listed as differing: ${cause}`,
  };
}

const wordsOf = ({ statement, origin }: Claim): Pick<Check, 'statement' | 'origin'> => ({ statement, origin });

function experimentJob(paper: Paper, name: string, experiment: Experiment): Job {
  const claims = paper.claims.filter(
    (claim): claim is TestedClaim => 'experiment' in claim && claim.experiment === name,
  );
  const outOfReach = paper.claims.flatMap((claim) =>
    'obstacle' in claim ? { name: claim.id, ...wordsOf(claim), reason: claim.obstacle } : [],
  );
  return {
    tasks: [{ task: { kind: 'experiment', paper: paper.id, experiment: name }, cost: lasting(experiment.seconds) }],
    conclude([outcome]): Result {
      const checks = isCrash(outcome)
        ? []
        : claims.map((claim) => ({
            ...checkClaim(claim, (outcome as ExperimentOutcome).measured[claim.id]),
            ...wordsOf(claim),
          }));
      const causes = checks
        .filter(({ verdict }) => verdict === 'expected-failure')
        .map((check) => `${describeMiss(check)}: ${check.reason}`);
      return {
        solver: experiment.solver,
        case: `paper:${paper.id}/${name}`,
        ...(isCrash(outcome) ? { verdict: 'error', reason: outcome.crash } : conclude(checks, causes.join('\n'))),
        reference: { kind: 'published', citation: paper.citation, uncertainty: 'stated with each claim' },
        runs: [],
        convergence: {},
        checks,
        diagnosis: [],
        outOfReach: outOfReach.length > 0 ? outOfReach : undefined,
        replay: ['boltzmark', 'verify', '--paper', `${paper.id}/${name}`],
      };
    },
  };
}

/** Each selector is `paper` or `paper/experiment`. With a suite, only the experiments that it holds. */
export async function experimentJobs(selectors: readonly string[], suite?: Suite): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const selector of new Set(selectors)) {
    const [id, only] = selector.split('/');
    if (!paperIds().includes(id)) throw unknownName('paper', id, paperIds());
    const [paper, experiments] = [readPaper(id), await experimentsOf(id)];
    if (only !== undefined && !Object.hasOwn(experiments, only))
      throw unknownName(`experiment of ${id}`, only, Object.keys(experiments));
    for (const [name, experiment] of Object.entries(experiments)) {
      if ((only ?? name) === name && (!suite || suiteHolds(suite, experiment.suite)))
        jobs.push(experimentJob(paper, name, experiment));
    }
  }
  return jobs;
}
