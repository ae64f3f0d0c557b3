/** Compares quantities over time with a table of them. */
import type { Curve, History, Measurement } from '../case.js';
import { thinned } from './figures.js';
import { interpolateLine } from './interpolate.js';
import { errorNorms } from './norms.js';

/** `t`, ascending, and each quantity at those times. */
export type Series = History['series'];

/** A solver whose step is fixed may pass the end time by this share of it. */
const OVERSHOOT = 0.01;

export const seriesAt = (series: Series, name: string, time: number): number =>
  interpolateLine(series.t, series[name], time);

/** Norms, as means over the solver's own times up to `endTime`, of each quantity that both have. */
export function measureSeries(series: Series, truth: Series, endTime: number): Measurement {
  const times = (series.t ?? []).filter((time) => time <= endTime * (1 + OVERSHOOT));
  const last = times.length - 1;
  const weights = times.map((_, index) => times[Math.min(last, index + 1)] - times[Math.max(0, index - 1)] || 1);
  const names = Object.keys(truth).filter((name) => name !== 't' && name in series && last >= 0);
  const compared = names.map((name) => ({
    name,
    values: series[name],
    reference: times.map((time) => seriesAt(truth, name, time)),
  }));
  const drawn = (values: readonly number[]): number[] => thinned(times.length).map((index) => values[index]);
  return {
    metrics: Object.assign({}, ...compared.map((quantity) => errorNorms(quantity.name, [quantity], weights))),
    curves: compared.map(
      ({ name, values, reference }): Curve => ({
        kind: 'series',
        name,
        along: 't',
        positions: drawn(times),
        values: drawn(values),
        reference: drawn(reference),
      }),
    ),
  };
}
