import { basename } from 'node:path';
import { formatNumber } from '../../reports/format.js';
import type { Check, Convergence, Result, Results } from '../../reports/results.js';
import { fitOrder, STALLED } from '../convergence/order.js';
import { richardson } from '../convergence/richardson.js';
import { documentOf } from '../document.js';
import type { MapOptions } from '../files/map-files.js';
import { type Refinement, readRefinement } from '../files/read-refinement.js';
import { replayOf } from '../files/replay.js';
import { checkNumber } from '../settings.js';
import { conclude } from '../verdicts/conclude.js';
import { ORDER_MARGIN } from '../verdicts/order-gate.js';

export interface OrderOptions extends Pick<MapOptions, 'columns' | 'zone'> {
  /** A table with a row for each grid. `columns` names `n` or `h`, and `error` or `value`. */
  readonly file: string;
  /** The order to reach on the finest grids. Without it, any convergence passes. */
  readonly expect?: number;
  /** Given if `n` counts all the cells of a grid of so many dimensions, not those along one side. */
  readonly dimensions?: number;
}

interface Analysis extends Pick<Result, 'notes'> {
  readonly convergence: Convergence;
  /** More metrics of the finest grid. */
  readonly figures?: Readonly<Record<string, number>>;
}

const percent = (fraction: number): string => `${formatNumber(100 * fraction)} %`;

/** Errors this small are what float64 leaves of a quantity of order one, if all of them are. */
const ROUND_OFF = 1e-13;

function ofErrors({ grids }: Refinement): Analysis {
  const roundOff = grids.every(({ value }) => value <= ROUND_OFF) ? ROUND_OFF : 0;
  return { convergence: fitOrder(grids.map(({ spacing, value }) => ({ spacing, error: value, roundOff }))) };
}

/** Each three neighbouring grids give an order; the finest three give the rest. */
function ofValues({ grids }: Refinement): Analysis {
  if (grids.every(({ value }) => value === grids[0].value))
    return { convergence: { pairs: [], fit: null, status: 'exact' } };
  const { behaviour, order, ...figures } = richardson(grids);
  const pairs = grids.slice(2).map((_, index) => richardson(grids.slice(index, index + 3)).order);
  if (behaviour === 'diverging')
    return {
      convergence: { pairs, fit: order, status: 'growing' },
      notes: ['the changes do not shrink, so there is no limit to extrapolate to'],
    };
  return {
    convergence: { pairs, fit: order, status: order >= STALLED ? 'converging' : 'stalled' },
    figures: Object.fromEntries(Object.entries(figures).filter(([, figure]) => Number.isFinite(figure))),
    notes: [
      `${behaviour} convergence; Richardson extrapolation gives ${Number(figures.extrapolated.toPrecision(7))}`,
      `the grid convergence index (GCI) is ${percent(figures.fineGci)} on the finest grid and ${percent(figures.coarseGci)} on the next`,
      `the asymptotic ratio is ${formatNumber(figures.asymptoticRatio)}`,
    ],
  };
}

function checkOf(metric: string, { pairs, status }: Convergence, expect?: number): Check {
  const check = { name: `${metric}.order`, gate: 'order', target: expect } as const;
  if (status === 'exact')
    return { ...check, value: null, verdict: 'pass', reason: 'nothing is left to converge, so there is no order' };
  const value = pairs.at(-1) ?? null;
  const min = expect === undefined ? STALLED : expect - ORDER_MARGIN;
  const reason =
    expect === undefined
      ? 'no order was expected, so the finest grids need only converge'
      : `the order expected of the finest grids, less ${ORDER_MARGIN} for higher-order terms`;
  return {
    ...check,
    value,
    min,
    verdict: value !== null && value >= min && status !== 'growing' ? 'pass' : 'fail',
    reason,
  };
}

/** The order of a table of errors; or of a table of values, with their limit and its uncertainty. */
export async function order({ file, columns = {}, zone, expect, dimensions }: OrderOptions): Promise<Results> {
  const expected =
    expect === undefined ? undefined : checkNumber('the expected order', { type: 'number', above: 0 }, expect);
  const axes = checkNumber('the number of dimensions', { type: 'integer', oneOf: [1, 2, 3] }, dimensions ?? 1);
  const refinement = await readRefinement(file, columns, axes, zone);
  const { metric, grids, mapping } = refinement;
  const { convergence, figures, notes = [] } = (metric === 'error' ? ofErrors : ofValues)(refinement);
  const checks = [checkOf(metric, convergence, expected)];
  return documentOf('order', [
    {
      solver: file,
      case: 'refinement',
      ...conclude(checks),
      claimedOrder: expected,
      headline: metric,
      runs: grids.map(({ resolution, spacing, value }, index) => ({
        resolution,
        spacing,
        metrics: { [metric]: value, ...(index === grids.length - 1 && figures) },
      })),
      convergence: { [metric]: convergence },
      checks,
      diagnosis: [],
      notes: [`read ${basename(file)}: ${mapping}`, ...notes],
      replay: replayOf('order', [file], { columns, zone, expect, dimensions }),
    },
  ]);
}
