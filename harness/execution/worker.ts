/** The entry point of a pool's thread. */
import type { MessagePort } from 'node:worker_threads';
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import { type Catalogue, type CatalogueSource, loadCatalogue } from '../catalogue.js';
import { performTask, type Task, type TaskOutcome } from './task.js';

export interface Assignment {
  readonly task: Task;
  readonly source: CatalogueSource;
  readonly engine: EngineChoice;
  readonly threads?: number;
  /** Carries the fraction done to the pool, and a request to stop from it. */
  readonly port: MessagePort;
}

// What a plugin prints must not mix with a document on standard output.
process.stdout.write = process.stderr.write.bind(process.stderr);
// The pool would wait for ever on a thread that left by itself.
process.exit = (status): never => {
  throw new Error(`the solver called process.exit(${status ?? ''})`);
};

let catalogue: Promise<Catalogue> | undefined;

export default async function work({ task, source, engine, threads, port }: Assignment): Promise<TaskOutcome> {
  const stop = new AbortController();
  port.once('message', () => stop.abort());
  try {
    catalogue ??= loadCatalogue(source);
    return await performTask(await catalogue, task, {
      engine,
      threads,
      signal: stop.signal,
      onProgress: (fraction) => port.postMessage(fraction),
    });
  } finally {
    port.close();
  }
}
