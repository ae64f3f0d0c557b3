import { constants } from 'node:os';

/** Aborted by Ctrl-C and the like, once `stopOnSignals` has been called. Its reason is the exit status to leave with. */
export const interruption = new AbortController();

/** The first signal lets runs clean up; a second one ends the process at once. */
export function stopOnSignals(): AbortSignal {
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      const status = 128 + constants.signals[name];
      if (interruption.signal.aborted) process.exit(status);
      interruption.abort(status);
    });
  }
  return interruption.signal;
}
