/** The flags that say where and how runs are made. */
import type { Command } from 'commander';
import type { Results } from '../../reports/results.js';
import { ENGINES, type EngineChoice } from '../../solvers/kernel/engine.js';
import type { ExecutionOptions } from '../execution/run-jobs.js';
import { checkNumber } from '../settings.js';
import { stopOnSignals } from './interruption.js';
import { addFieldsFlag, addOutputFlags, assertWritable, type OutputFlags, publish } from './output-flags.js';
import { catalogueOf } from './selection-flags.js';

export interface RunFlags extends OutputFlags {
  readonly jobs?: string;
  readonly engine?: string;
  readonly threads?: string;
}

export function addRunFlags(command: Command): Command {
  return addFieldsFlag(addOutputFlags(command))
    .option('--jobs <n>', 'runs at once (default: one for each core)')
    .option(`--engine <${ENGINES.join('|')}>`, 'which kernel runs (default: auto)')
    .option('--threads <n>', 'threads within one run (default: 1)');
}

export const count = (flag: string, text: string | undefined): number | undefined =>
  text === undefined ? undefined : checkNumber(flag, { type: 'integer', atLeast: 1 }, text);

/** Makes a library call with progress and Ctrl-C handled, and publishes its document. */
export async function runAndPublish(
  flags: RunFlags,
  call: (options: ExecutionOptions) => Promise<Results>,
): Promise<void> {
  assertWritable(flags);
  const options = {
    catalogue: await catalogueOf(flags),
    fieldFolder: flags.vti,
    jobs: count('--jobs', flags.jobs),
    threads: count('--threads', flags.threads),
    engine: flags.engine as EngineChoice | undefined,
  };
  const display = (await import('./progress.js')).progressDisplay();
  await publish(
    await call({ ...options, signal: stopOnSignals(), onProgress: display.update }).finally(display.clear),
    flags,
  );
}
