/** The order gate: does the error fall as fast as the solver claims? */
import type { OrderGate } from '../../references/case.js';
import { formatNumber } from '../../reports/format.js';
import type { Check, Run } from '../../reports/results.js';
import { fitOrder, type Level, observedOrder } from '../convergence/order.js';

/**
 * The next term of the error is smaller than the leading one by about k h, which is 0.1 to 0.2 on the finest pair of a
 * default refinement, and it moves the observed order by about as much. Losing an order moves it by 1.
 */
export const ORDER_MARGIN = 0.2;
/**
 * Where a scheme's leading error nearly cancels, the next term weighs more, and the order climbs to its limit with a
 * shortfall that at least halves at each level. So it has its last rise still to come. A fault makes the order fall.
 */
const MOST_STILL_TO_RISE = 0.3;

/** A metric's value at each level. Round-off is relative, so an absolute norm scales it by the size of its field. */
export function levelsOf(runs: readonly Run[], metric: string): Level[] {
  const field = metric.match(/^(.+)\.(l1|l2|linf)$/)?.[1];
  return runs
    .filter((run) => metric in run.metrics)
    .map(({ metrics, spacing, resolution, roundOff = 0 }) => {
      const size = metrics[`${field}.l2`] / metrics[`${field}.relL2`];
      return {
        spacing: spacing ?? 1 / resolution,
        error: metrics[metric],
        roundOff: roundOff * (size > 0 && Number.isFinite(size) ? size : 1),
      };
    });
}

/** The check, or why there can be none. Faster convergence than claimed passes. */
export function checkOrder(gate: OrderGate, levels: readonly Level[], claimed: number): Check | string {
  const { metric, expected = claimed, margin = ORDER_MARGIN, floor = 0 } = gate;
  const check = { name: `${metric}.order`, gate: 'order', target: expected } as const;
  if (fitOrder(levels).status === 'exact')
    return { ...check, value: null, verdict: 'pass', reason: 'the error is at round-off, so it has no order' };
  if (levels.length < 2) return `the order of ${metric} was not checked: that needs two resolutions`;

  const [coarse, fine] = levels.slice(-2);
  const doubt = floor + (fine.roundOff ?? 0);
  if (fine.error <= doubt)
    return `the order of ${metric} was not checked: the error is below ${formatNumber(doubt)}, which no refinement removes (${gate.reason})`;
  if (coarse.error === 0) return { ...check, value: null, verdict: 'fail', reason: 'the error grew from zero' };
  const value = observedOrder(coarse, fine);
  // The part that no refinement removes is the same at both levels, and may have either sign.
  const without = (shift: number): number =>
    observedOrder({ ...coarse, error: Math.abs(coarse.error - shift) }, { ...fine, error: fine.error - shift });
  const rise = levels.length > 2 ? value - observedOrder(levels[levels.length - 3], coarse) : 0;
  const stillRising = Math.min(MOST_STILL_TO_RISE, rise > 0 ? rise : 0);
  const min = expected - margin - stillRising - Math.max(0, without(doubt) - value, without(-doubt) - value);
  const basis = gate.expected === undefined ? 'the order claimed' : 'the order expected';
  const reason = `${basis}, less ${margin} for higher-order terms${stillRising >= 0.01 ? ` and ${stillRising.toFixed(2)} as it is still rising` : ''}${gate.reason ? `; ${gate.reason}` : ''}`;
  return { ...check, value, min, verdict: value >= min ? 'pass' : 'fail', reason };
}
