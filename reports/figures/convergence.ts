/** Error against resolution, with a slope triangle for each order that is claimed; and error against cost. */

import { costCurve } from '../comparison.js';
import { formatOrder, headlineOf, isError, metricOf } from '../format.js';
import { refinedMetrics } from '../groups.js';
import type { Result } from '../results.js';
import { canPlace } from './axes.js';
import { chart, type Point, type Series } from './chart.js';
import { type Figure, stack } from './figure.js';
import { legend } from './legend.js';
import { slopeGuides } from './slope-guides.js';
import { penOf } from './theme.js';
import { inWords } from './titles.js';

interface Trace extends Series {
  readonly result: Result;
}

/** A solver keeps its pen in all the figures of a case. Errors at round-off would flatten the rest, so they are named instead. */
function tracesOf(
  results: readonly Result[],
  metric: string,
  pointsOf: (result: Result) => Point[],
): { traces: Trace[]; remark: string } {
  const isExact = ({ convergence }: Result): boolean => convergence[metric]?.status === 'exact';
  const exact = results.filter(isExact).map(({ solver }) => solver);
  return {
    traces: results
      .map((result, index) => ({ result, label: result.solver, pen: penOf(index), points: pointsOf(result) }))
      .filter(({ result, points }) => !isExact(result) && points.length > 0),
    remark: exact.length > 0 ? ` At round-off, and not drawn: ${exact.join('; ')}.` : '',
  };
}

function expectedOrder({ checks, claimedOrder, convergence }: Result, metric: string): number | undefined {
  const { fit, status } = convergence[metric] ?? {};
  const gated = checks.find(({ name, gate }) => name === `${metric}.order` && gate !== 'regression')?.target;
  if (gated !== undefined || status !== 'converging' || !fit) return gated;
  // With no gate, nothing says that this error should fall at the solver's order: it may have met a floor.
  const order = claimedOrder ?? Math.round(fit);
  return Math.abs(fit - order) <= 0.5 ? order : undefined;
}

export function convergenceFigures(results: readonly Result[]): Figure[] {
  return refinedMetrics(results).flatMap((metric) => {
    const kind = isError(metric) ? 'log' : 'linear';
    const { traces, remark } = tracesOf(results, metric, ({ runs }) =>
      runs
        .map((run): Point => [run.resolution, metricOf(run, metric) ?? Number.NaN])
        .filter(([, value]) => canPlace(kind, value)),
    );
    if (!traces.some(({ points }) => points.length > 1)) return [];
    const lines = traces.map(({ points, result }) => ({ points, order: expectedOrder(result, metric) }));
    const entries = traces.map(({ result, pen }) => {
      const order = formatOrder(result.convergence[metric]);
      return { pen, label: order === '-' ? result.solver : `${result.solver} (${order})` };
    });
    const axes = chart({
      x: { title: 'resolution', kind: 'levels' },
      y: { title: inWords(metric), kind },
      series: traces,
      ...(kind === 'log' && slopeGuides(lines)),
    });
    const orders = traces.some(({ result }) => result.convergence[metric]?.pairs?.length)
      ? ' In brackets, the order between the two finest levels.'
      : '';
    return {
      name: `convergence ${metric}`,
      caption: `The ${inWords(metric)} under refinement.${orders}${remark}`,
      drawing: stack([axes, legend(entries)]),
    };
  });
}

export function costFigures(results: readonly Result[]): Figure[] {
  const metric = results.map(headlineOf).find(Boolean) ?? '';
  const { traces, remark } = tracesOf(results, metric, (result) =>
    costCurve({ ...result, headline: metric })
      .map(({ seconds, error }): Point => [seconds, error])
      .filter((point) => point.every((value) => canPlace('log', value))),
  );
  if (traces.length < 2) return [];
  const axes = chart({
    x: { title: 'time in the solver / s', kind: 'log' },
    y: { title: inWords(metric), kind: 'log' },
    series: traces,
  });
  const caption = `Error against cost; lower left is better. Where the work is known, a coarse level is timed at the finest level's rate.${remark}`;
  return [{ name: 'cost', caption, drawing: stack([axes, legend(traces)]) }];
}
