/** The program that one element of the job array runs: `node element.js <folder>`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../atomic-write.js';
import { loadCatalogue } from '../../catalogue.js';
import { stopOnSignals } from '../../cli/interruption.js';
import { messageOf } from '../../usage-error.js';
import { inThisThread } from '../executor.js';
import { type Batch, batchPath, outcomeName } from './batch.js';

const folder = process.argv[2];
const { workingFolder, source, tasks, elements, engine, threads }: Batch = JSON.parse(
  readFileSync(batchPath(folder), 'utf8'),
);
const mine = [...tasks.keys()].filter((index) => index % elements === Number(process.env.SLURM_ARRAY_TASK_ID));
const signal = stopOnSignals();

try {
  process.chdir(workingFolder);
  await inThisThread(
    mine.map((index) => tasks[index]),
    {
      catalogue: await loadCatalogue(source),
      engine,
      threads,
      workers: 1,
      signal,
      onProgress: () => undefined,
      onOutcome: (place, outcome) => writeAtomically(join(folder, outcomeName(mine[place])), JSON.stringify(outcome)),
    },
  );
} catch (error) {
  process.stderr.write(`${signal.aborted ? 'stopped by a signal' : messageOf(error)}\n`);
  process.exit(signal.aborted ? signal.reason : 1);
}
