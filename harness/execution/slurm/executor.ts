/** Runs tasks on a cluster, as one Slurm job array. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { formatCommand } from '../../../reports/format.js';
import { assertCanWrite, writeAtomically } from '../../atomic-write.js';
import type { SlurmSection } from '../../config/config.js';
import { UsageError } from '../../usage-error.js';
import type { Executor, ExecutorContext } from '../executor.js';
import { type Batch, batchPath, logPath, outcomeName } from './batch.js';
import { cancel, endingOf, statesOf, submit } from './client.js';

/** Slurm's default MaxArraySize is 1001. */
const MOST_ELEMENTS = 1000;
/** The controller serves the whole cluster, so it is asked less often as the wait goes on. */
const POLL_MILLISECONDS = { first: 300, last: 15_000, shareOfWait: 0.05 };
/** A network file system can show a file this long after another machine has written it. */
const MILLISECONDS_FOR_A_FILE = 60_000;
const MOST_FAILED_POLLS = 20;
const LOG_TAIL = 600;

function sbatchArguments(
  { partition, time, cpus, memory, account, options = [] }: SlurmSection,
  folder: string,
  array: string,
): string[] {
  const named = Object.entries({ partition, time, 'cpus-per-task': cpus, mem: memory, account }).filter(
    ([, value]) => value !== undefined,
  );
  return [
    '--job-name=boltzmark',
    '--no-requeue',
    ...named.map(([flag, value]) => `--${flag}=${value}`),
    ...options,
    `--array=${array}`,
    `--chdir=${folder}`,
    '--output=%a.log',
    join(folder, 'run.sh'),
  ];
}

function prepareFolder(parent: string, batch: Batch): string {
  assertCanWrite(join(parent, 'batch'));
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, '.boltzmark-slurm-'));
  const program = [process.execPath, fileURLToPath(new URL('./element.js', import.meta.url)), folder];
  writeAtomically(batchPath(folder), JSON.stringify(batch));
  writeAtomically(join(folder, 'run.sh'), `#!/bin/sh\nexec ${formatCommand(program)}\n`);
  return folder;
}

async function gather(
  id: string,
  folder: string,
  { tasks, elements }: Batch,
  { signal, onOutcome, onProgress }: ExecutorContext,
): Promise<void> {
  const waiting = new Set(tasks.keys());
  const endedAt = new Map<number, number>();
  const started = Date.now();
  for (let failedPolls = 0; waiting.size > 0; ) {
    const { first, last, shareOfWait } = POLL_MILLISECONDS;
    await delay(Math.min(last, first + shareOfWait * (Date.now() - started)), undefined, { signal });
    // States first and files second, so that an element which ends between the two is not taken for lost.
    const states = await statesOf(id).catch((error: unknown) =>
      ++failedPolls < MOST_FAILED_POLLS ? undefined : Promise.reject(error),
    );
    if (states) failedPolls = 0;
    const files = new Set(readdirSync(folder));
    for (const index of waiting) {
      const element = index % elements;
      const state = states?.get(element);
      const ending = states && endingOf(state);
      if (ending && !endedAt.has(element)) endedAt.set(element, Date.now());
      const mayStillAppear =
        (state === undefined || state === 'COMPLETED') &&
        Date.now() - (endedAt.get(element) ?? 0) < MILLISECONDS_FOR_A_FILE;
      if (files.has(outcomeName(index))) {
        onOutcome(index, JSON.parse(readFileSync(join(folder, outcomeName(index)), 'utf8')));
      } else if (ending && !mayStillAppear) {
        const log = existsSync(logPath(folder, element))
          ? readFileSync(logPath(folder, element), 'utf8').slice(-LOG_TAIL).trim()
          : '';
        onOutcome(index, { crash: `Slurm task ${id}_${element} ${ending}${log && `; its log ends:\n${log}`}` });
      } else {
        if (state === 'RUNNING') onProgress(index, 0);
        continue;
      }
      waiting.delete(index);
    }
  }
}

/** `atOnce` limits how many elements run together; without it the scheduler decides. */
export function onSlurm(config: SlurmSection, atOnce?: number): Executor {
  return async (tasks, context) => {
    const { catalogue, engine, threads, signal } = context;
    if (!catalogue.source)
      throw new UsageError(
        'solvers and cases that exist only in this process cannot be sent to Slurm; name them in a config',
      );
    const elements = Math.min(tasks.length, MOST_ELEMENTS);
    const batch = {
      workingFolder: process.cwd(),
      source: { ...catalogue.source, launcher: config.launcher },
      tasks,
      elements,
      engine,
      threads,
    };
    const folder = prepareFolder(resolve(config.folder ?? '.'), batch);
    let id: string | undefined;
    try {
      id = await submit(sbatchArguments(config, folder, `0-${elements - 1}${atOnce ? `%${atOnce}` : ''}`));
      await gather(id, folder, batch, context);
    } catch (error) {
      if (id)
        await cancel(id).catch(() =>
          process.emitWarning(`Slurm job ${id} could not be cancelled; run "scancel ${id}"`),
        );
      signal?.throwIfAborted();
      throw error;
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  };
}
