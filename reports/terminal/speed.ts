/** What `bench` measured, a row for each point of its sweep. */
import { formatNumber, metricOf } from '../format.js';
import type { Result } from '../results.js';
import { type Cell, renderTable, type TerminalStyle, tinted } from './table.js';

const HEAD = [
  'solver',
  'size',
  'box',
  'engine',
  'threads',
  'MLUPS',
  'spread',
  'bytes a node',
  'memory limit',
  'share',
  'verdict',
];
const METRICS = ['mlups', 'mlupsSpread', 'bytesPerNode', 'memoryLimitMlups', 'memoryShare'];

export function speedTable(results: readonly Result[], style: TerminalStyle): string {
  const rows = results.map(({ solver, parameters, runs: [run], verdict }): Cell[] => [
    solver,
    ...[parameters?.size, run?.details?.box, run?.engine, parameters?.threads].map((value) => String(value ?? '-')),
    ...METRICS.map((name) => {
      const value = metricOf(run, name);
      return formatNumber(value && Number(value.toPrecision(3)));
    }),
    tinted(verdict),
  ]);
  return renderTable(HEAD, rows, style);
}
