/** The period of a signal that has settled into a cycle. */
import { risesThrough } from './interpolate.js';

export interface Cycles {
  readonly period: number;
  /** The longest period less the shortest, over their mean. */
  readonly spread: number;
}

/** From the times at which it rises through the middle of its late range. `undefined` if the second half has too few cycles. */
export function lastCycles(times: readonly number[], values: readonly number[], count: number): Cycles | undefined {
  const first = Math.floor(values.length / 2);
  const late = values.slice(first);
  const level = (Math.min(...late) + Math.max(...late)) / 2;
  const rises = risesThrough(times.slice(first), late, level);
  if (rises.length <= count) return undefined;
  const periods = rises.slice(-count).map((time, index) => time - rises[rises.length - count - 1 + index]);
  const period = periods.reduce((total, each) => total + each) / count;
  return { period, spread: (Math.max(...periods) - Math.min(...periods)) / period };
}
