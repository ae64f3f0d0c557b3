/** The job of one solver on one case: a task for each resolution, and their judgement. */
import type { Result, Run } from '../reports/results.js';
import { type Catalogue, resolvePairing } from './catalogue.js';
import { configArguments } from './config/overrides.js';
import type { Job } from './execution/job.js';
import { isCrash } from './execution/task.js';
import { gridNotes, refuseUnrefined } from './external/refinement.js';
import type { Entry } from './plan.js';
import { estimateCost } from './run/cost.js';
import { judgeRuns } from './verdicts/judge-runs.js';

export function entryJob(catalogue: Catalogue, entry: Entry): Job {
  const { solver, study, parameters } = resolvePairing(catalogue, entry);
  const { resolutions, unsupported } = entry;
  const names = { solver: entry.solver, case: entry.case };
  const given = Object.keys(entry.parameters).flatMap((name) => ['--param', `${name}=${parameters[name]}`]);
  const replay = [
    'boltzmark',
    'converge',
    '--solver',
    entry.solver,
    '--case',
    entry.case,
    ...given,
    '--resolutions',
    resolutions.join(),
    ...configArguments(catalogue.config),
  ];
  if (unsupported) {
    const result: Result = {
      ...names,
      verdict: 'unsupported',
      reason: unsupported,
      parameters,
      runs: [],
      convergence: {},
      checks: [],
      diagnosis: [],
    };
    return { tasks: [], conclude: () => result };
  }
  return {
    tasks: resolutions.map((resolution) => ({
      task: { kind: 'level', ...names, parameters, resolution },
      cost: estimateCost(solver, study, resolution),
    })),
    conclude(outcomes): Result {
      const runs = outcomes.map(
        (outcome, level): Run =>
          isCrash(outcome)
            ? { resolution: resolutions[level], metrics: {}, failure: { verdict: 'error', reason: outcome.crash } }
            : (outcome as Run),
      );
      const judgement = judgeRuns(solver, study, refuseUnrefined(runs));
      const notes = [...(judgement.notes ?? []), ...gridNotes(runs, study.problem.domain.unitLength)];
      return { ...names, ...judgement, notes: notes.length > 0 ? notes : undefined, parameters, replay };
    },
  };
}
