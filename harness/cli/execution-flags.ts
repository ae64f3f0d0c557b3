/** The flags that say where and how runs are made. */

import { join } from 'node:path';
import type { Command } from 'commander';
import type { Results } from '../../reports/results.js';
import { ENGINES, type EngineChoice } from '../../solvers/kernel/engine.js';
import type { ExecutionOptions } from '../execution/run-jobs.js';
import { checkNumber } from '../settings.js';
import { addBaselineFlags, type BaselineFlags, baselineGate } from './baseline-flags.js';
import { stopOnSignals } from './interruption.js';
import { addFieldsFlag, addOutputFlags, assertWritable, type OutputFlags, publish } from './output-flags.js';
import { catalogueOf } from './selection-flags.js';

export interface RunFlags extends OutputFlags, BaselineFlags {
  readonly shard?: string;
  readonly executor?: 'local' | 'slurm';
  readonly resume?: boolean;
  readonly jobs?: string;
  readonly engine?: string;
  readonly threads?: string;
}

export function addRunFlags(command: Command): Command {
  return addBaselineFlags(addFieldsFlag(addOutputFlags(command)))
    .option('--jobs <n>', 'runs at once (default: one for each core)')
    .option(`--engine <${ENGINES.join('|')}>`, 'which kernel runs (default: auto)')
    .option('--threads <n>', 'threads within one run (default: 1)')
    .option('--shard <i/n>', 'run one of n parts of equal cost; "boltzmark report" merges them')
    .option('--executor <local|slurm>', 'where the runs go (default: local)')
    .option('--resume', 'reuse the runs that an earlier, interrupted command finished');
}

export const count = (flag: string, text: string | undefined): number | undefined =>
  text === undefined ? undefined : checkNumber(flag, { type: 'integer', atLeast: 1 }, text);

/** Makes a library call with progress and Ctrl-C handled, and publishes its document. */
export async function runAndPublish(
  flags: RunFlags,
  call: (options: ExecutionOptions) => Promise<Results>,
): Promise<void> {
  assertWritable(flags);
  const gate = await baselineGate(flags);
  const cache = (await import('../../solvers/kernel/cache-folder.js')).cacheFolder();
  const options = {
    shard: flags.shard,
    executor: flags.executor,
    resume: flags.resume,
    runFolder: cache && join(cache, 'runs'),
    catalogue: await catalogueOf(flags),
    fieldFolder: flags.vti,
    jobs: count('--jobs', flags.jobs),
    threads: count('--threads', flags.threads),
    engine: flags.engine as EngineChoice | undefined,
  };
  const display = (await import('./progress.js')).progressDisplay();
  await publish(
    gate(await call({ ...options, signal: stopOnSignals(), onProgress: display.update }).finally(display.clear)),
    flags,
  );
}
