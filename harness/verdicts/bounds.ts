/** A value against its bounds, and how to say so. */
import { formatNumber } from '../../reports/format.js';
import type { Check } from '../../reports/results.js';

export type Bounds = Pick<Check, 'min' | 'max'>;

/** NaN is within nothing. */
export function isWithin(
  value: number,
  { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY }: Bounds,
): boolean {
  return value >= min && value <= max;
}

export function describeMiss({ name, value, min, max }: Pick<Check, 'name' | 'value' | 'min' | 'max'>): string {
  const seen = `${name} is ${value === null ? 'not measurable' : formatNumber(value)}`;
  if (min !== undefined && max !== undefined) return `${seen}, outside ${formatNumber(min)} to ${formatNumber(max)}`;
  if (min !== undefined) return `${seen}, below ${formatNumber(min)}`;
  return max === undefined ? seen : `${seen}, above ${formatNumber(max)}`;
}
