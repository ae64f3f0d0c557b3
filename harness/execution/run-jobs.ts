/** Runs jobs and gathers their results into a document. */
import { availableParallelism } from 'node:os';
import type { Results } from '../../reports/results.js';
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import { BUILT_IN, type Catalogue } from '../catalogue.js';
import { documentOf } from '../document.js';
import { assertAffordable, memoryAvailable, memoryNeeded } from '../run/cost.js';
import { checkNumber } from '../settings.js';
import { checkEngine } from './check-engine.js';
import { type Executor, inThisThread } from './executor.js';
import { withFieldFiles } from './field-files.js';
import type { Job } from './job.js';
import { describeTask, type TaskOutcome } from './task.js';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The share of the estimated work that is done. */
  readonly fraction: number;
  readonly running: readonly string[];
  /** For the whole command: nominal seconds on one core, and the memory of its largest run. */
  readonly estimate: { readonly seconds: number; readonly bytes: number };
}

export interface ExecutionOptions {
  /** Default: the built-in solvers and cases. */
  readonly catalogue?: Catalogue;
  /** Worker threads. Default: one for each core. 0 runs everything in the calling thread. */
  readonly jobs?: number;
  /** Default: `auto`. */
  readonly engine?: EngineChoice;
  /** Threads within one run. */
  readonly threads?: number;
  /** The finest run of each solver on each case writes its final fields into this folder, for ParaView. */
  readonly fieldFolder?: string;
  /** Stops all runs; the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export async function runJobs(command: string, given: readonly Job[], options: ExecutionOptions): Promise<Results> {
  const jobs = withFieldFiles(given, options.fieldFolder);
  const { catalogue = BUILT_IN, signal, threads } = options;
  const engine = await checkEngine(options.engine);
  const wanted = checkNumber(
    'jobs',
    { type: 'integer', atLeast: 0, atMost: 1024 },
    options.jobs ?? availableParallelism(),
  );
  // Longest first, so that the workers finish together.
  const queue = jobs.flatMap(({ tasks }) => tasks).sort((a, b) => b.cost.seconds - a.cost.seconds);
  for (const { task, cost } of queue) await assertAffordable(describeTask(task), cost, engine);

  const estimate = {
    seconds: queue.reduce((total, { cost }) => total + cost.seconds, 0),
    bytes: Math.max(0, ...queue.map(({ cost }) => memoryNeeded(cost))),
  };
  const outcomes = new Map<(typeof queue)[number], TaskOutcome>();
  const running = new Map<number, number>();
  let secondsDone = 0;
  const report = (): void => {
    const seconds = [...running].reduce(
      (total, [index, fraction]) => total + fraction * queue[index].cost.seconds,
      secondsDone,
    );
    const names = [...running.keys()].map((index) => describeTask(queue[index].task));
    options.onProgress?.({
      done: outcomes.size,
      total: queue.length,
      fraction: seconds / estimate.seconds,
      running: names,
      estimate,
    });
  };

  const workers = Math.min(wanted, queue.length, Math.max(1, Math.floor(memoryAvailable() / estimate.bytes)));
  const execute: Executor = workers > 0 && catalogue.source ? (await import('./pool.js')).onThreadPool : inThisThread;
  await execute(
    queue.map(({ task }) => task),
    {
      catalogue,
      engine,
      threads,
      workers,
      signal,
      onProgress(index, fraction) {
        running.set(index, fraction);
        report();
      },
      onOutcome(index, outcome) {
        outcomes.set(queue[index], outcome);
        running.delete(index);
        secondsDone += queue[index].cost.seconds;
        report();
      },
    },
  );
  return documentOf(
    command,
    jobs.map((job) => job.conclude(job.tasks.map((task) => outcomes.get(task) as TaskOutcome))),
  );
}
