/** The time loop that every fixed-step solver shares. */
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Schedule, Snapshot } from '../references/problem.js';
import { Divergence, type RunContext, type Simulation } from './solver.js';

export interface Marcher {
  readonly timeStep: number;
  readonly engine?: string;
  /** Takes `count` steps, the first of which is number `first`, counted from 0. */
  step(first: number, count: number): void;
  /** A cheap look at the state: what is wrong with it, if anything. */
  trouble(): string | undefined;
  snapshot(time: number, steps: number): Snapshot;
  dispose?(): void | Promise<void>;
}

/** Often enough to place a blow-up, seldom enough to cost about 1%. Even, so that in-place streaming runs in pairs. */
const STEPS_BETWEEN_CHECKS = 32;
const MILLISECONDS_BETWEEN_PAUSES = 100;

/** The largest step, no larger than `limit`, that ends a transient exactly at its end time. */
export function fitTimeStep(schedule: Schedule, limit: number): number {
  if (schedule.kind === 'steady') return limit;
  return schedule.endTime / Math.max(1, Math.ceil((schedule.endTime / limit) * (1 - 1e-12)));
}

export function marchingSimulation(marcher: Marcher, { signal, onProgress }: RunContext): Simulation {
  let steps = 0;
  async function marchTo(target: number): Promise<void> {
    let lastPause = performance.now();
    while (steps < target) {
      const count = Math.min(STEPS_BETWEEN_CHECKS, target - steps);
      marcher.step(steps, count);
      steps += count;
      const trouble = marcher.trouble();
      if (trouble) throw new Divergence(trouble, steps);
      if (performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        onProgress?.(steps * marcher.timeStep);
        await yieldToEvents();
        signal?.throwIfAborted();
        lastPause = performance.now();
      }
    }
  }
  return {
    engine: marcher.engine,
    get steps(): number {
      return steps;
    },
    march: (count) => marchTo(steps + count),
    dispose: () => marcher.dispose?.(),
    async advance(time: number): Promise<Snapshot> {
      await marchTo(Math.round(time / marcher.timeStep));
      return marcher.snapshot(steps * marcher.timeStep, steps);
    },
  };
}
