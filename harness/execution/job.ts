import type { Result } from '../../reports/results.js';
import type { Cost } from '../run/cost.js';
import type { Task, TaskOutcome } from './task.js';

export interface CostedTask {
  readonly task: Task;
  readonly cost: Cost;
}

/** The work behind one Result. */
export interface Job {
  readonly tasks: readonly CostedTask[];
  /** Takes the outcomes in the order of the tasks. */
  conclude(outcomes: readonly TaskOutcome[]): Result;
}

/** The cost of a task for which only a duration is stated. */
export const lasting = (seconds: number): Cost => ({ seconds, steps: 0, bytes: 0, nodes: 0 });
