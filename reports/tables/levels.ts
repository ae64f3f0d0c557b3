/** Tables with a row for each run. */
import {
  formatNumber,
  formatRefined,
  formatSeconds,
  formatSettings,
  formatSlope,
  metricOf,
  orderAt,
} from '../format.js';
import { distinct, ofKind, refinedMetrics } from '../groups.js';
import type { Result, Run } from '../results.js';
import { type Column, type Table, tableOf, verdictCell } from './table.js';

export function formatOrderAt(result: Result, metric: string, level: number): string {
  const exact = result.convergence[metric]?.status === 'exact' && level === result.runs.length - 1;
  return exact ? 'exact' : formatSlope(orderAt(result, metric, level));
}

/** One refinement: each gated metric at each level, with its order where it has one. */
export function orderTable(result: Result): Table {
  const metrics = distinct([...refinedMetrics([result]), ...result.checks.map(({ name }) => name)]);
  const columnsOf = (metric: string): Column<Run>[] => [
    [
      metric,
      'number',
      (run) =>
        metric in result.convergence
          ? formatRefined(metric, metricOf(run, metric))
          : formatNumber(metricOf(run, metric)),
    ],
    ['order', 'number', (_, level) => formatOrderAt(result, metric, level)],
  ];
  return tableOf(result.runs, [
    ['resolution', 'number', ({ resolution }) => formatNumber(resolution)],
    ['run', 'name', ({ failure }) => failure && verdictCell(failure)],
    ...metrics.flatMap(columnsOf),
    ['time step', 'number', ({ timeStep }) => formatNumber(timeStep)],
    ['Mach', 'number', ({ mach }) => formatNumber(mach)],
    ['steps', 'number', ({ steps }) => steps?.toString()],
    ['time', 'number', ({ seconds }) => formatSeconds(seconds)],
    ['scheme', 'prose', ({ details }) => formatSettings(details)],
  ]);
}

export interface Timing {
  readonly result: Result;
  readonly run: Run;
}

export const timingsOf = (results: readonly Result[]): Timing[] =>
  ofKind(results, 'bench').flatMap((result) => result.runs.map((run) => ({ result, run })));

export function benchTable(results: readonly Result[]): Table {
  const figure =
    (metric: string, scale = 1) =>
    ({ run }: Timing): string | undefined => {
      const value = metricOf(run, metric);
      return value === undefined ? undefined : formatNumber(Number((scale * value).toPrecision(3)));
    };
  return tableOf(timingsOf(results), [
    ['solver', 'name', ({ result }) => result.solver],
    ['settings', 'prose', ({ result, run }) => formatSettings({ ...result.parameters, ...run.details })],
    ['engine', 'name', ({ run }) => run.engine],
    ['MLUPS', 'number', figure('mlups')],
    ['±', 'number', figure('mlupsSpread')],
    ['bytes a node', 'number', figure('bytesPerNode')],
    ['memory limit, MLUPS', 'number', figure('memoryLimitMlups')],
    ['% of that limit', 'number', figure('memoryShare', 100)],
  ]);
}
