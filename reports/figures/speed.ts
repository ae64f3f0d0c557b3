/** Node updates a second, beside what the memory's bandwidth allows. */
import * as Plot from '@observablehq/plot';
import { caseLabel, formatNumber, metricOf } from '../format.js';
import { markup } from '../markup.js';
import type { Result } from '../results.js';
import { timingsOf } from '../tables/levels.js';
import { axisMarks, canPlace, linearAxis, scaleOf, titleOf } from './axes.js';
import { centredText, type Figure, fitText } from './figure.js';
import { drawPlot } from './plot.js';
import { PANEL, penOf } from './theme.js';

const ROW_HEIGHT = 34;

export function speedFigures(results: readonly Result[]): Figure[] {
  const timings = timingsOf(results);
  const benched = timings.map(({ result }) => result);
  const bars = timings
    .map(({ result, run }) => ({
      label: [
        result.solver,
        caseLabel(result, benched).slice(result.case.length + 1),
        result.parameters?.engine === run.engine ? '' : run.engine,
      ]
        .filter(Boolean)
        .join(', '),
      speed: metricOf(run, 'mlups') ?? 0,
      limit: metricOf(run, 'memoryLimitMlups'),
    }))
    .filter(({ speed, limit }) => canPlace('log', speed) && canPlace('linear', limit ?? 0));
  if (bars.length === 0) return [];
  const axis = linearAxis([0, ...bars.map(({ speed, limit = 0 }) => 1.05 * Math.max(speed, limit))], 0);
  const { width, right, bottom } = PANEL;
  const height = bars.length * ROW_HEIGHT + bottom;
  const rows = { y1: (_: unknown, row: number) => row + 0.55, y2: (_: unknown, row: number) => row + 0.9 };
  const plot = drawPlot({
    width,
    height,
    margin: right,
    marginTop: 0,
    marginBottom: bottom,
    x: scaleOf(axis),
    y: { type: 'linear', domain: [bars.length + 0.1, 0], axis: null },
    marks: [
      Plot.rect(bars, { x1: 0, x2: 'speed', ...rows, fill: penOf(0).colour }),
      Plot.rect(bars, { x1: 0, x2: 'limit', ...rows, stroke: 'currentColor', strokeWidth: 0.8 }),
      axisMarks('x', axis, { outward: true }),
      Plot.frame({ anchor: 'bottom', strokeWidth: 0.8 }),
    ],
  });
  const labels = bars.map(
    ({ label, speed }, row) =>
      markup`<text x="${right}" y="${Math.round(((row + 0.42) * (height - bottom)) / (bars.length + 0.1))}">${fitText(label, width - 80)}: ${formatNumber(Number(speed.toPrecision(3)))}</text>`,
  );
  const title = centredText(width / 2, height - 8, titleOf(axis, 'million node updates a second', width));
  const limits = bars.some(({ limit }) => limit !== undefined)
    ? " The outline is the limit that the memory's bandwidth sets."
    : '';
  return [{ name: 'speed', caption: `Speed.${limits}`, drawing: { width, height, content: [plot, labels, title] } }];
}
