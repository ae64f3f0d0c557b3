import type { Diagnosis } from '../../reports/results.js';
import { observedOrder } from '../convergence/order.js';
import type { Family } from './fit.js';

/** A fitted value at one level of a refinement. */
export interface Reading {
  readonly resolution: number;
  readonly spacing: number;
  readonly value: number;
}

/** One kind of fault. */
export interface Suspect {
  family(spacing: number): Family;
  /** Takes readings from coarse to fine. Gives nothing if they do not change with the grid as this fault would. */
  accuse(readings: readonly Reading[]): Diagnosis | undefined;
}

export const short = (value: number): string => String(Number(value.toPrecision(3)));

/** Ratios from 2^-12 to 2^12. */
export const RATIOS: readonly number[] = Array.from({ length: 73 }, (_, index) => 2 ** ((index - 36) / 3));
export const SIGNED_RATIOS: readonly number[] = [...RATIOS.map((ratio) => -ratio).reverse(), ...RATIOS];

/** The power of the spacing that a size follows between the two finest readings; none for a single reading. */
export function powerOfSpacing(readings: readonly Reading[], size: (value: number) => number): number | undefined {
  const [coarse, fine] = readings.slice(-2).map(({ spacing, value }) => ({ spacing, error: Math.abs(size(value)) }));
  return fine && observedOrder(coarse, fine);
}

export const finestOf = (readings: readonly Reading[]): Reading => readings[readings.length - 1];
