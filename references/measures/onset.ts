/** The threshold of an instability: where the line through its growth rates at a few Rayleigh numbers crosses zero. */
import type { Curve } from '../case.js';
import { fitLine } from './fit.js';
import { relativeError } from './norms.js';

export interface Crossing {
  readonly critical: number;
  readonly slope: number;
}

export function zeroCrossing(rayleighs: readonly number[], rates: readonly number[]): Crossing {
  const { slope, intercept } = fitLine(rayleighs, rates);
  return { critical: -intercept / slope, slope };
}

export function measureOnset(
  rayleighs: readonly number[],
  rates: readonly number[],
  truth: { readonly critical: number; readonly rates: readonly number[] },
): { metrics: Record<string, number>; curves: Curve[] } {
  const { critical, slope } = zeroCrossing(rayleighs, rates);
  return {
    metrics: {
      criticalRayleigh: critical,
      growthSlope: slope,
      ...relativeError('criticalRayleigh', critical, truth.critical),
      ...relativeError('growthSlope', slope, zeroCrossing(rayleighs, truth.rates).slope),
    },
    curves: [
      {
        kind: 'profile',
        name: 'growthRate',
        along: 'rayleigh',
        positions: rayleighs,
        values: rates,
        reference: truth.rates,
      },
    ],
  };
}
