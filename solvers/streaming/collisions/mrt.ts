/**
 * The multiple-relaxation-time collision, R = M^-1 diag(rates) M, in a basis orthogonal under the lattice weights.
 * It is applied as TRT at the two free rates plus a correction for each stress moment, which spares the full matrices.
 */
import { dot, type Expr, multiply } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { basisIsOrthogonal, type Moment, momentBasis } from '../../lattices/moment-basis.js';
import { defineSolver } from '../../solver.js';
import { standardScheme } from '../flow/scheme.js';
import { FLOW_OPTIONS, flowSolver, OTHER_LATTICES } from '../flow/solver.js';
import { bgkCollision } from './bgk.js';
import { type Collision, relaxLinearly } from './collision.js';
import { atCommonRate, relate } from './relations.js';

export interface FreeRates {
  /** Absent: the Problem's bulk viscosity sets it, or else the shear rate, which keeps Couette flow exact. */
  readonly bulkRate?: number;
  readonly oddRate: number;
  readonly evenRate: number;
}

const DEFAULTS = { oddRate: 1.2, evenRate: 1.4 };

/** The same as `dot`, with one multiplication for all the coefficients of one size. */
function combination(coefficients: readonly number[], values: readonly Expr[]): Expr {
  const sizes = [...new Set(coefficients.map(Math.abs))];
  const signsAt = (size: number): number[] => coefficients.map((c) => (Math.abs(c) === size ? Math.sign(c) : 0));
  return dot(
    sizes,
    sizes.map((size) => dot(signsAt(size), values)),
  );
}

export function mrtCollision(
  { bulkRate, oddRate, evenRate }: FreeRates,
  basisOf: (lattice: Lattice) => Moment[] = momentBasis,
): Collision {
  return {
    rates: (shear, bulk) => ({ shear, bulk: bulkRate ?? bulk ?? shear, odd: oddRate }),
    identities: (lattice) => [basisIsOrthogonal(lattice, basisOf(lattice))],
    apply: (node, rates) =>
      relaxLinearly(node, (departure) => {
        const { weights, opposite } = node.lattice;
        const stresses = basisOf(node.lattice).filter(({ kind }) => kind === 'bulk' || kind === 'shear');
        // Stress rows are even, so a pair of reverse directions counts twice.
        const multiplicity = opposite.map((reverse, i) => (i === reverse ? 0.5 : i < reverse ? 1 : 0));
        const evens = departure.map(({ even }) => even);
        const halfMoments = stresses.map(({ row }) =>
          combination(
            row.map((value, i) => value * multiplicity[i]),
            evens,
          ),
        );
        const gains = stresses.map(
          ({ kind, norm }) => (2 * ((kind === 'bulk' ? rates.bulk : rates.shear) - evenRate)) / norm,
        );
        // Directions of equal weight share these products.
        const correction = (i: number): Expr =>
          dot(
            stresses.map(({ row }, k) => weights[i] * row[i] * gains[k]),
            halfMoments,
          );
        return departure.map(({ even, odd }, i) => ({
          even: formula`${evenRate} * ${even} + ${correction(i)}`,
          odd: multiply(rates.odd, odd),
        }));
      }),
  };
}

const rate = { type: 'number', above: 0, below: 2 } as const;

export const mrt = defineSolver({
  id: 'mrt',
  summary: 'Stream and collide with multiple relaxation times',
  suite: 'quick',
  options: {
    ...FLOW_OPTIONS,
    bulkRate: {
      ...rate,
      summary: 'rate of the bulk stress; a low one damps sound (default: from the bulk viscosity, or the shear rate)',
    },
    oddRate: { ...rate, default: DEFAULTS.oddRate, summary: 'rate of the odd moments above the second' },
    evenRate: { ...rate, default: DEFAULTS.evenRate, summary: 'rate of the even moments above the second' },
  },
  variants: OTHER_LATTICES,
  create: (options) =>
    flowSolver(standardScheme(mrtCollision(options)), options, [
      relate('equal rates give BGK', 'same', options, [
        atCommonRate((all) => mrtCollision({ bulkRate: all, oddRate: all, evenRate: all })),
        bgkCollision,
      ]),
      ...['bulkRate', 'oddRate', 'evenRate'].map((name) =>
        relate(`${name} changes the result`, 'different', options, [
          mrtCollision(DEFAULTS),
          mrtCollision({ ...DEFAULTS, [name]: 0.6 }),
        ]),
      ),
    ]),
});
