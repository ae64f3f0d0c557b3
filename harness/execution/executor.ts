/** Where tasks run. */
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import type { Catalogue } from '../catalogue.js';
import { messageOf } from '../usage-error.js';
import { performTask, type Task, type TaskOutcome } from './task.js';

export interface ExecutorContext {
  readonly catalogue: Catalogue;
  readonly engine: EngineChoice;
  readonly threads?: number;
  /** How many tasks may run at once. */
  readonly workers: number;
  readonly signal?: AbortSignal;
  /** `index` is the task's place in the list given to the executor. */
  onProgress(index: number, fraction: number): void;
  onOutcome(index: number, outcome: TaskOutcome): void;
}

/** Starts the tasks in order and reports an outcome for each. Rejects only when aborted, leaving nothing running. */
export type Executor = (tasks: readonly Task[], context: ExecutorContext) => Promise<void>;

export const inThisThread: Executor = async (tasks, { catalogue, engine, threads, signal, onProgress, onOutcome }) => {
  for (const [index, task] of tasks.entries()) {
    onProgress(index, 0);
    const outcome = await performTask(catalogue, task, {
      engine,
      threads,
      signal,
      onProgress: (fraction) => onProgress(index, fraction),
    }).catch((error: unknown) => ({ crash: messageOf(error) }));
    signal?.throwIfAborted();
    onOutcome(index, outcome);
  }
};
