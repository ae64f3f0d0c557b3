/** The part of the populations' departure from equilibrium that Navier-Stokes sees: its moments of degree 2 and 3. */
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Gas } from '../gas.js';
import { moment } from './equilibrium.js';
import { D2Q37, PARTICLES, SPACING } from './lattice.js';

export interface Departure {
  /** xx, which is also -yy, and xy. */
  readonly stress: readonly [Expr, Expr];
  /** xxx, xxy, xyy and yyy. */
  readonly flux: readonly [Expr, Expr, Expr, Expr];
}

/** `gas` holds the moments of `f`. */
export function departureOf(f: readonly Expr[], { density, velocity: [u, v], temperature: T }: Gas): Departure {
  const excess = (degree: 2 | 3, weight: (x: number, y: number) => number, maxwellian: Expr): Expr =>
    formula`${SPACING}^${degree} * ${moment(f, weight, degree === 2 ? 1 : -1)} - ${density} * ${maxwellian}`;
  return {
    stress: [
      excess(2, (x, y) => (x * x - y * y) / 2, formula`0.5 * (${u}^2 - ${v}^2)`),
      excess(2, (x, y) => x * y, formula`${u} * ${v}`),
    ],
    flux: [
      excess(3, (x) => x ** 3, formula`${u} * (${u}^2 + 3 * ${T})`),
      excess(3, (x, y) => x * x * y, formula`${v} * (${u}^2 + ${T})`),
      excess(3, (x, y) => x * y * y, formula`${u} * (${v}^2 + ${T})`),
      excess(3, (_, y) => y ** 3, formula`${v} * (${v}^2 + 3 * ${T})`),
    ],
  };
}

/** The Hermite series with these moments and no others. */
export function populationsOf({ stress, flux }: Departure): Expr[] {
  return PARTICLES.map(([x, y], i) => {
    const weighted = (polynomials: number[]): number[] => polynomials.map((value) => value * D2Q37.weights[i]);
    const even = dot(stress, weighted([(x * x - y * y) / 2, x * y]));
    const odd = dot(
      flux,
      weighted([(x * (x * x - 3)) / 6, (y * (x * x - 1)) / 2, (x * (y * y - 1)) / 2, (y * (y * y - 3)) / 6]),
    );
    return formula`${even} + ${odd}`;
  });
}
