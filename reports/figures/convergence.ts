/** Error against resolution, with a slope triangle for each order that is claimed; and error against cost. */
import * as Plot from '@observablehq/plot';
import { costCurve } from '../comparison.js';
import { formatNumber, formatOrder, headlineOf, metricOf } from '../format.js';
import { distinct, refinedMetrics } from '../groups.js';
import type { Result } from '../results.js';
import { canPlace } from './axes.js';
import { chart, type Point, type Series } from './chart.js';
import { type Figure, legend, stack } from './figure.js';
import { GUIDE_PEN, penOf } from './theme.js';
import { inWords } from './titles.js';

interface Trace extends Series {
  readonly result: Result;
}

const MOST_GUIDES = 3;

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
  return gated ?? (status === 'converging' ? (claimedOrder ?? Math.round(fit ?? 0)) : undefined);
}

/** Beneath the last step of the lowest trace that should have this order. */
function slopeTriangle(order: number, traces: readonly Trace[], drop: number): Point[] {
  const { points } = traces.reduce((lowest, trace) =>
    trace.points[trace.points.length - 1][1] < lowest.points[lowest.points.length - 1][1] ? trace : lowest,
  );
  const [[coarse, coarseError], [fine, fineError]] = points.slice(-2);
  const [left, right] = [0.3, 0.8].map((share) => coarse * (fine / coarse) ** share);
  const onTrace = (share: number): number => coarseError * (fineError / coarseError) ** share;
  const fall = (right / left) ** order;
  const top = Math.min(onTrace(0.3), onTrace(0.8) * fall) / drop;
  return [
    [left, top],
    [left, top / fall],
    [right, top / fall],
    [left, top],
  ];
}

function slopeGuides(traces: readonly Trace[], metric: string): { series: Series[]; marks: Plot.Markish } {
  const sloped = traces.filter(({ points }) => points.length > 1);
  const orderOf = ({ result }: Trace): number => expectedOrder(result, metric) ?? 0;
  const errors = traces.flatMap(({ points }) => points.map(([, error]) => error));
  const drop = (Math.max(...errors) / Math.min(...errors)) ** 0.06;
  const guides = distinct(sloped.map(orderOf))
    .filter((order) => order > 0)
    .slice(0, MOST_GUIDES)
    .map((order) => ({
      order,
      points: slopeTriangle(
        order,
        sloped.filter((trace) => orderOf(trace) === order),
        drop,
      ),
    }))
    .filter(({ points }) => points.flat().every((value) => canPlace('log', value)));
  const labels = guides.map(({ points: [[left, top], [, bottom]] }) => [left, Math.sqrt(top * bottom)]);
  return {
    series: guides.map(({ points }) => ({ pen: GUIDE_PEN, points })),
    marks: Plot.text(labels, { text: guides.map(({ order }) => formatNumber(order)), dx: -4, textAnchor: 'end' }),
  };
}

export function convergenceFigures(results: readonly Result[]): Figure[] {
  return refinedMetrics(results).flatMap((metric) => {
    // The metric `value` is a quantity that tends to a limit, not an error that tends to 0.
    const kind = metric === 'value' ? 'linear' : 'log';
    const { traces, remark } = tracesOf(results, metric, ({ runs }) =>
      runs
        .map((run): Point => [run.resolution, metricOf(run, metric) ?? Number.NaN])
        .filter(([, value]) => canPlace(kind, value)),
    );
    if (!traces.some(({ points }) => points.length > 1)) return [];
    const guides = slopeGuides(kind === 'log' ? traces : [], metric);
    const entries = traces.map(({ result, pen }) => {
      const order = formatOrder(result.convergence[metric]);
      return { pen, label: order === '-' ? result.solver : `${result.solver} (${order})` };
    });
    const axes = chart({
      x: { title: 'resolution', kind: 'levels' },
      y: { title: inWords(metric), kind },
      series: traces,
      guides: guides.series,
      marks: guides.marks,
    });
    const orders = traces.some(({ result }) => result.convergence[metric]?.pairs?.length)
      ? ' In brackets, the order between the two finest levels.'
      : '';
    return {
      name: `convergence ${metric}`,
      caption: `Convergence of ${metric}.${orders}${remark}`,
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
