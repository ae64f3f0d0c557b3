/** Runs jobs and gathers their results into a document. */
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { Results } from '../../reports/results.js';
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import { BUILT_IN, type Catalogue } from '../catalogue.js';
import { documentOf } from '../document.js';
import { assertAffordable, memoryAvailable, memoryNeeded } from '../run/cost.js';
import { checkChoice, checkNumber } from '../settings.js';
import { checkShard, type ShardChoice, shardOf } from '../shards/split.js';
import { UsageError } from '../usage-error.js';
import { checkEngine, checkThreads } from './check-engine.js';
import { type Executor, inThisThread } from './executor.js';
import { withFieldFiles } from './field-files.js';
import type { CostedTask, Job } from './job.js';
import { type Progress, progressTracker } from './progress.js';
import { openRunStore } from './run-store.js';
import { describeTask, type TaskOutcome } from './task.js';

export interface ExecutionOptions {
  /** Default: the built-in solvers and cases. */
  readonly catalogue?: Catalogue;
  /** Runs at once. Default: one for each core, or no limit on Slurm. 0 runs everything in the calling thread. */
  readonly jobs?: number;
  /** Default: `auto`. */
  readonly engine?: EngineChoice;
  /** Threads within one run. */
  readonly threads?: number;
  /** Default: `local`. `slurm` takes its settings from the catalogue's config. */
  readonly executor?: 'local' | 'slurm';
  /** Run only this part of the work, such as `'2/4'`. `mergeResults` joins the parts. */
  readonly shard?: string | ShardChoice;
  /** Each run is saved in this folder as it ends. */
  readonly runFolder?: string;
  /** Take the runs that `runFolder` already holds. */
  readonly resume?: boolean;
  /** The finest run of each solver on each case writes its final fields into this folder, for ParaView. */
  readonly fieldFolder?: string;
  /** Stops all runs; the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Refuses what this machine cannot run, and starts no more workers than its memory holds. */
async function chooseExecutor(
  queue: readonly CostedTask[],
  catalogue: Catalogue,
  engine: EngineChoice,
  options: ExecutionOptions,
): Promise<[Executor, number]> {
  const wanted =
    options.jobs === undefined
      ? undefined
      : checkNumber('jobs', { type: 'integer', atLeast: 0, atMost: 1024 }, options.jobs);
  if (checkChoice('executor', ['local', 'slurm'], options.executor ?? 'local') === 'slurm') {
    const { slurm = {}, folder = '.' } = catalogue.config ?? {};
    const { onSlurm } = await import('./slurm/executor.js');
    return [onSlurm({ ...slurm, folder: slurm.folder && resolve(folder, slurm.folder) }, wanted), queue.length];
  }
  for (const { task, cost } of queue) await assertAffordable(describeTask(task), cost, engine);
  const largest = Math.max(0, ...queue.map(({ cost }) => memoryNeeded(cost)));
  const workers = Math.min(
    wanted ?? availableParallelism(),
    queue.length,
    Math.max(1, Math.floor(memoryAvailable() / largest)),
  );
  return [workers > 0 && catalogue.source ? (await import('./pool.js')).onThreadPool : inThisThread, workers];
}

async function runTasks(
  tasks: readonly CostedTask[],
  options: ExecutionOptions,
): Promise<Map<CostedTask, TaskOutcome>> {
  const { catalogue = BUILT_IN, signal, runFolder, resume } = options;
  const engine = await checkEngine(options.engine);
  const threads = checkThreads(options.threads);
  if (resume && runFolder === undefined) throw new UsageError('there is no folder of saved runs to resume from');
  const store =
    runFolder === undefined
      ? undefined
      : await openRunStore(
          runFolder,
          catalogue,
          tasks.map(({ task }) => task),
          [engine, threads],
        );
  const outcomes = new Map<CostedTask, TaskOutcome>();
  for (const item of resume ? tasks : []) {
    const saved = store?.load(item.task);
    if (saved) outcomes.set(item, saved);
  }

  // Longest first, so that the workers finish together.
  const queue = tasks.filter((item) => !outcomes.has(item)).sort((a, b) => b.cost.seconds - a.cost.seconds);
  const [execute, workers] = await chooseExecutor(queue, catalogue, engine, options);
  const progress = progressTracker(queue, outcomes.size, options.onProgress);
  const onOutcome = (index: number, outcome: TaskOutcome): void => {
    outcomes.set(queue[index], outcome);
    store?.save(queue[index].task, outcome);
    progress.finish(index);
  };
  if (queue.length > 0)
    await execute(
      queue.map(({ task }) => task),
      { catalogue, engine, threads, workers, signal, onProgress: progress.advance, onOutcome },
    );
  return outcomes;
}

export async function runJobs(command: string, all: readonly Job[], options: ExecutionOptions): Promise<Results> {
  const shard = options.shard === undefined ? undefined : shardOf(all, checkShard(options.shard));
  const named = withFieldFiles(all, options.fieldFolder);
  // With nothing to run anywhere, every shard says so as the whole command would.
  const isDivided = shard && all.some(({ tasks }) => tasks.length > 0);
  const jobs = isDivided ? shard.positions.map((position) => named[position]) : named;
  const outcomes = await runTasks(
    jobs.flatMap(({ tasks }) => tasks),
    options,
  );
  const results = jobs.map((job) => job.conclude(job.tasks.map((task) => outcomes.get(task) as TaskOutcome)));
  return { ...documentOf(command, results), ...(isDivided && { shard }) };
}
