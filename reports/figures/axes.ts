/** The range and the ticks of an axis, from the values that it must hold. */
import * as Plot from '@observablehq/plot';
import { formatNumber } from '../format.js';
import { distinct } from '../groups.js';
import type { Content } from '../markup.js';
import { CHARACTER_WIDTH } from './figure.js';
import { timesPower } from './plot.js';
import { typeset } from './titles.js';

/** `levels` is logarithmic, with a tick at each value: for resolutions. */
export type AxisKind = 'linear' | 'log' | 'levels';

export interface Axis {
  readonly type: 'linear' | 'log';
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
  readonly minorTicks: readonly number[];
  readonly format: (value: number) => string;
  /** The power of ten that the ticks' labels leave to the title. */
  readonly exponent: number;
  /** What they leave to be added. */
  readonly offset?: number;
}

const MOST_TICKS = 7;
/** Beyond this, a range or its padding overflows. Only a run that blew up gets there. */
const LARGEST = 1e150;

export function canPlace(kind: AxisKind, value: number): boolean {
  return Math.abs(value) < LARGEST && (kind === 'linear' || value > 1 / LARGEST);
}

export function extentOf(values: Iterable<number>): [number, number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : [1, 1];
}

function padded([low, high]: readonly number[], share: number, leastSpan: number): [number, number] {
  const margin = Math.max(share * (high - low), (leastSpan - (high - low)) / 2);
  return [low - margin, high + margin];
}

const signed = (value: number | string): string => String(value).replace('-', '−');

/** Multiples of 1, 2 or 5 times a power of ten: about `count` of them, and at least two. */
function roundTicks([low, high]: readonly number[], count: number): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / count));
  const step = power * ([1, 2, 5].find((digit) => (high - low) / count < 1.5 * digit * power) ?? 10);
  const [first, last] = [Math.ceil(low / step - 1e-6), Math.floor(high / step + 1e-6)];
  return last > first
    ? Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step)
    : roundTicks([low, high], count + 1);
}

/** A small wave on a large mean is labelled by its departure from the shortest number near that mean. */
function offsetOf([low, high]: readonly number[]): number {
  const [middle, span] = [(low + high) / 2, high - low];
  if (span > 2e-3 * Math.abs(middle)) return 0;
  const roundings = Array.from({ length: 12 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return roundings.find((rounded) => Math.abs(rounded - middle) <= span) ?? middle;
}

/** With about `count` ticks, whose labels all have the same decimals. */
export function linearAxis(values: readonly number[], padding: number, count = 5): Axis {
  const extent = extentOf(values);
  const size = Math.max(-extent[0], extent[1]);
  // A quantity that is constant to round-off is drawn as constant.
  const domain = padded(extent, padding, size < 1 / LARGEST ? 2 : extent[1] - extent[0] < 1e-9 * size ? 0.2 * size : 0);
  const offset = offsetOf(domain);
  const magnitude = Math.floor(Math.log10(Math.max(offset - domain[0], domain[1] - offset)));
  const exponent = magnitude < -2 || magnitude > 4 ? magnitude : 0;
  const ticks = roundTicks(
    domain.map((end) => end - offset),
    count,
  );
  const decimals = Math.max(0, exponent - Math.floor(Math.log10(1.01 * (ticks[1] - ticks[0]))));
  const format = (value: number): string =>
    signed(((value - offset) / 10 ** exponent).toFixed(decimals).replace(/^-?0\.?0*$/, '0'));
  return {
    type: 'linear',
    domain,
    ticks: ticks.map((tick) => tick + offset),
    minorTicks: [],
    format,
    exponent,
    offset,
  };
}

/** Such as "(density − 1.2) / 10^-5", within `width` pixels. */
export function titleOf({ exponent, offset = 0 }: Axis, quantity: string, width: number): Content {
  const [open, close] = exponent === 0 ? ['', ''] : ['(', ')'];
  const less = offset === 0 ? '' : ` ${offset < 0 ? '+' : '−'} ${Math.abs(offset)}${close}`;
  const room = width - CHARACTER_WIDTH * (less.length + (exponent === 0 ? 0 : 6));
  return [less && open, typeset(quantity, Math.max(room, 50)), less, timesPower(exponent)];
}

function formatPower(value: number): string {
  const [digit, exponent] = value.toExponential(0).split('e').map(Number);
  return `${digit === 1 ? '' : `${digit}×`}10^${signed(exponent)}`;
}

function logAxis(values: readonly number[]): Axis {
  const [low, high] = padded(extentOf(values).map(Math.log10), 0.06, 0.85);
  const decades = Array.from({ length: Math.floor(high) - Math.floor(low) + 1 }, (_, step) => Math.floor(low) + step);
  const within = (digits: readonly number[], stride = 1): number[] =>
    decades
      .filter((decade) => decade % stride === 0)
      .flatMap((decade) => digits.map((digit) => Number(`${digit}e${decade}`)))
      .filter((value) => value >= 10 ** low && value <= 10 ** high);
  const ticks = within([1], Math.ceil((high - low) / MOST_TICKS));
  return {
    type: 'log',
    domain: [10 ** low, 10 ** high],
    ticks: ticks.length < 2 ? within([1, 2, 5]) : ticks,
    minorTicks: high - low < 5 ? within([2, 3, 4, 5, 6, 7, 8, 9]) : [],
    format: formatPower,
    exponent: 0,
  };
}

function levelAxis(values: readonly number[]): Axis {
  const [low, high] = padded(extentOf(values).map(Math.log10), 0.08, 0.2);
  const ticks: number[] = [];
  for (const value of distinct(values).sort((a, b) => a - b)) {
    if (Math.log10(value / (ticks.at(-1) ?? 0)) > (high - low) / 12) ticks.push(value);
  }
  return { type: 'log', domain: [10 ** low, 10 ** high], ticks, minorTicks: [], format: formatNumber, exponent: 0 };
}

export function axisOf(kind: AxisKind, values: readonly number[], padding: number, count: number): Axis {
  return kind === 'linear' ? linearAxis(values, padding, count) : kind === 'log' ? logAxis(values) : levelAxis(values);
}

export const scaleOf = ({ type, domain }: Axis): Plot.ScaleOptions => ({ type, domain, axis: null, round: false });

/** Ticks point inwards, as in a journal, unless a picture fills the frame. */
export function axisMarks(
  along: 'x' | 'y',
  { ticks, minorTicks, format }: Axis,
  { labelled = true, outward = false, ...rest }: { labelled?: boolean; outward?: boolean } & Plot.AxisOptions = {},
): Plot.Markish {
  const draw: (options: Plot.AxisOptions) => Plot.Markish = along === 'x' ? Plot.axisX : Plot.axisY;
  const major = {
    ticks,
    label: null,
    tickSize: outward ? 3 : -5,
    tickPadding: outward ? 3 : along === 'x' ? 13 : 10,
    strokeWidth: 0.8,
    ...rest,
  };
  return [
    draw({ ...major, ...(labelled ? { tickFormat: format } : { text: null }) }),
    minorTicks.length > 0 ? draw({ ...major, ticks: minorTicks, tickSize: -2.5, text: null }) : null,
  ];
}
