/** Runs tasks on a pool of threads. A thread that dies costs only its own task. */
import { setTimeout as delay } from 'node:timers/promises';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import { type CatalogueSource, findSolver } from '../catalogue.js';
import { messageOf } from '../usage-error.js';
import type { Executor } from './executor.js';
import type { TaskOutcome } from './task.js';
import type { Assignment } from './worker.js';

/** How long a task has to release what it holds after an abort, before its thread is ended. */
const GRACE_MILLISECONDS = 1000;

export const onThreadPool: Executor = async (
  tasks,
  { catalogue, engine, threads, workers, signal, onProgress, onOutcome },
) => {
  const pool = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
  });
  const ports = new Set<MessagePort>();
  const queue = tasks.entries();

  async function drain(): Promise<void> {
    for (const [index, task] of queue) {
      if (signal?.aborted) return;
      const { port1, port2 } = new MessageChannel();
      ports.add(port1.on('message', (fraction: number) => ports.has(port1) && onProgress(index, fraction)));
      onProgress(index, 0);
      const assignment: Assignment = {
        task,
        source: catalogue.source as CatalogueSource,
        engine,
        threads,
        port: port2,
      };
      // Only ending its thread stops a plugin that never returns.
      const seconds = 'solver' in task ? findSolver(catalogue, task.solver).timeout : undefined;
      const late = new AbortController();
      const timer = seconds === undefined ? undefined : setTimeout(() => late.abort(), 1000 * seconds);
      const outcome: TaskOutcome = await pool
        .run(assignment, { transferList: [port2] as never, signal: late.signal })
        .catch((error: unknown) => ({
          crash: late.signal.aborted ? `it timed out after ${seconds} s and was ended` : messageOf(error),
        }));
      clearTimeout(timer);
      ports.delete(port1);
      port1.close();
      if (!signal?.aborted) onOutcome(index, outcome);
    }
  }

  let onAbort = (): void => undefined;
  const abandoned = new Promise<void>((resolve) => {
    onAbort = (): void => {
      for (const port of ports) port.postMessage('stop');
      resolve(delay(GRACE_MILLISECONDS, undefined, { ref: false }));
    };
  });
  signal?.addEventListener('abort', onAbort);
  try {
    await Promise.race([Promise.all(Array.from({ length: workers }, drain)), abandoned]);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await pool.destroy();
  }
  signal?.throwIfAborted();
};
