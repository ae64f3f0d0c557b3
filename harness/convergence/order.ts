/** The order at which errors fall as the spacing shrinks. */
import { fitLine } from '../../references/measures/fit.js';
import type { Convergence } from '../../reports/results.js';

export interface Level {
  readonly spacing: number;
  readonly error: number;
  /** An error no larger than this is round-off. */
  readonly roundOff?: number;
}

/** An error that changes more slowly than this power of the spacing has stalled. */
export const STALLED = 0.25;

export function observedOrder(coarse: Level, fine: Level): number {
  return Math.log(coarse.error / fine.error) / Math.log(coarse.spacing / fine.spacing);
}

/** Levels may come in any order, with any ratios between them. */
export function fitOrder(given: readonly Level[]): Convergence {
  const all = given.toSorted((a, b) => b.spacing - a.spacing);
  const measurable = ({ error, roundOff = 0 }: Level): boolean => error > roundOff;
  if (all.length > 0 && !measurable(all[all.length - 1])) return { pairs: [], fit: null, status: 'exact' };
  const levels = all.filter(measurable);
  if (levels.length < 2) return { pairs: [], fit: null, status: all.length > 1 ? 'growing' : 'single' };
  const pairs = levels.slice(1).map((fine, index) => observedOrder(levels[index], fine));
  const { slope } = fitLine(
    levels.map(({ spacing }) => Math.log(spacing)),
    levels.map(({ error }) => Math.log(error)),
  );
  const last = pairs[pairs.length - 1];
  return { pairs, fit: slope, status: last >= STALLED ? 'converging' : last > -STALLED ? 'stalled' : 'growing' };
}
