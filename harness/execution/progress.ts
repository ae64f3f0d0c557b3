/** How far a command has come, by estimated cost. */
import { memoryNeeded } from '../run/cost.js';
import type { CostedTask } from './job.js';
import { describeTask } from './task.js';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Runs taken from an earlier command, and not counted above. */
  readonly reused: number;
  /** The share of the estimated work that is done. */
  readonly fraction: number;
  readonly running: readonly string[];
  /** For the whole command: nominal seconds on one core, and the memory of its largest run. */
  readonly estimate: { readonly seconds: number; readonly bytes: number };
}

export interface ProgressTracker {
  advance(index: number, fraction: number): void;
  finish(index: number): void;
}

/** Reports once at the start, and then at every change. */
export function progressTracker(
  queue: readonly CostedTask[],
  reused: number,
  listener?: (progress: Progress) => void,
): ProgressTracker {
  const estimate = {
    seconds: queue.reduce((total, { cost }) => total + cost.seconds, 0),
    bytes: Math.max(0, ...queue.map(({ cost }) => memoryNeeded(cost))),
  };
  const running = new Map<number, number>();
  let [done, secondsDone] = [0, 0];
  const report = (): void => {
    const seconds = [...running].reduce(
      (total, [index, fraction]) => total + fraction * queue[index].cost.seconds,
      secondsDone,
    );
    const names = [...running.keys()].map((index) => describeTask(queue[index].task));
    listener?.({
      done,
      total: queue.length,
      reused,
      fraction: queue.length > 0 ? seconds / estimate.seconds : 1,
      running: names,
      estimate,
    });
  };
  report();
  return {
    advance(index, fraction): void {
      running.set(index, fraction);
      report();
    },
    finish(index): void {
      running.delete(index);
      done++;
      secondsDone += queue[index].cost.seconds;
      report();
    },
  };
}
