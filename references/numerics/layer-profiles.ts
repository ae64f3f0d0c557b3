/** Smooth profiles across a layer 0 <= z <= 1, held as their values at Chebyshev points. */
import { chebyshev } from './chebyshev.js';
import { matrices } from './matrices.js';

export type Values = readonly number[];

export interface LayerCalculus {
  readonly points: Values;
  readonly derivative: readonly Values[];
  /** The integral from 0 up to each point. */
  integral(values: Values): number[];
  /** The integral over the whole layer. */
  mean(values: Values): number;
  at(values: Values, z: number): number;
}

const MOST_ITERATIONS = 500;
const SETTLED = 1e-13;

export function layerCalculus(degree: number): LayerCalculus {
  const { points, derivative } = chebyshev(degree);
  const inverse = matrices()
    .inverse(derivative.slice(1).map((row) => row.slice(1)))
    .to2DArray();
  const integral = (values: Values): number[] => [
    0,
    ...inverse.map((row) => row.reduce((total, weight, j) => total + weight * values[j + 1], 0)),
  ];
  return {
    points,
    derivative,
    integral,
    mean: (values) => integral(values)[degree],
    // The barycentric formula.
    at(values, z): number {
      let [total, norm] = [0, 0];
      for (let j = 0; j <= degree; j++) {
        if (z === points[j]) return values[j];
        const weight = ((j % 2 ? -1 : 1) * (j % degree === 0 ? 0.5 : 1)) / (z - points[j]);
        total += weight * values[j];
        norm += weight;
      }
      return total / norm;
    },
  };
}

/** Improves a temperature profile until it no longer changes, and gives the last result. */
export function settle<Flow extends { readonly temperature: Values }>(
  first: Flow,
  improve: (flow: Flow) => Flow,
): Flow {
  let flow = first;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const [old, next] = [flow.temperature, improve(flow)];
    flow = next;
    if (iteration > 0 && next.temperature.every((value, j) => Math.abs(value - old[j]) < SETTLED)) return flow;
  }
  throw new RangeError('no steady flow was found at these parameters: make the forcing weaker');
}
