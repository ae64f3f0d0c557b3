/** The units of work that go to a worker. A task and its outcome are plain JSON data. */
import type { Run } from '../../reports/results.js';
import { BUILT_IN, type Catalogue, type Pairing, resolvePairing, resolveSolver } from '../catalogue.js';
import type { ExperimentOutcome } from '../papers/experiment.js';
import type { PropertyOutcome, PropertySettings } from '../properties/check-solver.js';
import { type LevelOptions, runLevel } from '../run/run-level.js';

export type Task =
  | ({ readonly kind: 'level'; readonly resolution: number } & Pairing & Pick<LevelOptions, 'fieldFile'>)
  | { readonly kind: 'experiment'; readonly paper: string; readonly experiment: string }
  | ({ readonly kind: 'properties'; readonly solver: string } & PropertySettings);

/** The worker died, or the task threw something that it should have recorded. */
export interface Crash {
  readonly crash: string;
}

export type TaskOutcome = Run | ExperimentOutcome | PropertyOutcome | Crash;

export const isCrash = (outcome: TaskOutcome): outcome is Crash => 'crash' in outcome;

export function describeTask(task: Task): string {
  if (task.kind === 'level') return `${task.solver} on ${task.case} at resolution ${task.resolution}`;
  return task.kind === 'experiment' ? `${task.paper}/${task.experiment}` : `properties of ${task.solver}`;
}

export async function performTask(catalogue: Catalogue, task: Task, options: LevelOptions): Promise<TaskOutcome> {
  if (task.kind === 'experiment') {
    const { performExperiment } = await import('../papers/experiment.js');
    // A config's defaults and tolerances must not reach a paper's claims.
    return performExperiment(catalogue.config ? BUILT_IN : catalogue, task.paper, task.experiment, options);
  }
  if (task.kind === 'properties') {
    const { checkSolver } = await import('../properties/check-solver.js');
    return checkSolver(resolveSolver(catalogue, task.solver), task, options);
  }
  const { solver, study } = resolvePairing(catalogue, task);
  return runLevel(solver, study, task.resolution, { ...options, fieldFile: task.fieldFile });
}
