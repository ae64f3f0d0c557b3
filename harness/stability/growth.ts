/** How fast waves grow. */
import type { Vector } from '../../references/problem.js';
import { modulus } from './complex.js';
import { eigenvalues } from './eigenvalues.js';
import type { LinearScheme } from './linearise.js';

/** Two neutral modes that coincide are found only to the square root of round-off, so growth below this is none. */
export const NEUTRAL = 1e-7;

/** The logarithm of the spectral radius: the growth in one step, or in unit time for continuous equations. */
export function growthAt({ symbol, timeStep }: LinearScheme, wavevector: Vector): number {
  const all = eigenvalues(symbol(wavevector));
  return timeStep === undefined ? Math.max(...all.map(({ re }) => re)) : Math.log(Math.max(...all.map(modulus)));
}

export interface Wave {
  readonly wavevector: Vector;
  readonly growth: number;
}

const lengthOf = ({ wavevector }: Wave): number => Math.hypot(...wavevector);

/** The fastest first, and of those that only round-off tells apart, the longest. */
export const rankWaves = (scheme: LinearScheme, wavevectors: readonly Vector[]): Wave[] =>
  wavevectors
    .map((wavevector) => ({ wavevector, growth: growthAt(scheme, wavevector) }))
    .sort((a, b) => (Math.abs(b.growth - a.growth) > 1e-13 ? b.growth - a.growth : lengthOf(a) - lengthOf(b)));
