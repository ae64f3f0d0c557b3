/** Chebyshev collocation on [0, 1]. */

export interface Collocation {
  /** The Gauss-Lobatto points, ascending, with both ends. */
  readonly points: readonly number[];
  /** Row i holds the weights that give the derivative at point i. */
  readonly derivative: readonly (readonly number[])[];
}

export function chebyshev(degree: number): Collocation {
  const points = Array.from({ length: degree + 1 }, (_, j) => Math.sin((Math.PI * j) / (2 * degree)) ** 2);
  const weight = (j: number): number => (j % 2 ? -1 : 1) * (j % degree === 0 ? 0.5 : 1);
  const derivative = points.map((here, i) => {
    const row = points.map((there, j) => (i === j ? 0 : weight(j) / weight(i) / (here - there)));
    // Minus the sum of the rest, so that a constant has no derivative even after rounding.
    return row.with(i, -row.reduce((total, entry) => total + entry));
  });
  return { points, derivative };
}
