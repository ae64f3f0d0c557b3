/**
 * The moments of d'Humieres, Lallemand and Luo: polynomials of the velocity c and of r = |c|^2 that are orthogonal under
 * the plain sum over directions. Unlike a basis that is orthogonal under the weights, they mix the rest population in.
 */
import { dot, type Expr, multiply, numberOf } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { type Lattice, latticeOfShells } from '../lattices/lattice.js';
import { basisIsOrthogonal } from '../lattices/moment-basis.js';
import type { Identity } from '../solver.js';

/** Its weights are isotropic only to second order, so it needs two rates for the stress. */
export const D3Q13 = latticeOfShells('D3Q13', [
  [[0, 0, 0], 1 / 2],
  [[1, 1, 0], 1 / 24],
]);

const ODD_KINDS = ['momentum', 'energyFlux', 'third'] as const;
export type RowKind =
  (typeof ODD_KINDS)[number] | 'density' | 'energy' | 'energySquare' | 'normalStress' | 'shearStress' | 'fourth';

type Polynomial = (c: readonly Expr[]) => Expr;

export interface MomentRow {
  readonly kind: RowKind;
  /** Its place among the rows of its kind: for a vector, the axis. */
  readonly index: number;
  readonly polynomial: Polynomial;
  /** Its value on each velocity. */
  readonly values: readonly number[];
  /** The sum of their squares. */
  readonly norm: number;
}

/** Polynomials in r, lowest power first. */
const RADIAL: Readonly<Record<string, Partial<Record<RowKind, readonly number[]>>>> = {
  D2Q9: { energy: [-4, 3], energySquare: [4, -10.5, 4.5], energyFlux: [-5, 3] },
  D3Q13: { energy: [-12, 6.5] },
  D3Q15: { energy: [-2, 1], energySquare: [16, -27.5, 7.5], energyFlux: [-6.5, 2.5] },
  D3Q19: { energy: [-30, 19], energySquare: [12, -26.5, 10.5], energyFlux: [-9, 5], fourth: [-5, 3] },
};

function buildRows({ name, dimensions, velocities }: Lattice): MomentRow[] {
  const flat = dimensions === 2;
  const axes = flat ? [0, 1] : [0, 1, 2];
  const unity: Polynomial[] = [() => 1];
  const components = axes.map(
    (axis): Polynomial =>
      (c) =>
        c[axis],
  );
  const normal: Polynomial[] = flat
    ? [([x, y]) => formula`${x}^2 - ${y}^2`]
    : [([x, y, z]) => formula`2 * ${x}^2 - ${y}^2 - ${z}^2`, ([, y, z]) => formula`${y}^2 - ${z}^2`];
  const shear = (flat ? [0] : axes).map(
    (axis): Polynomial =>
      (c) =>
        multiply(c[axis], c[(axis + 1) % 3]),
  );
  const third: Polynomial[] =
    name === 'D3Q15'
      ? [([x, y, z]) => formula`${x} * ${y} * ${z}`]
      : axes.map((axis) => (c) => formula`${c[axis]} * (${c[(axis + 1) % 3]}^2 - ${c[(axis + 2) % 3]}^2)`);

  const rowsOf = (kind: RowKind, polynomials: readonly Polynomial[]): MomentRow[] =>
    polynomials.map((polynomial, index) => {
      const values = velocities.map((c) => numberOf(polynomial(c)));
      return { kind, index, polynomial, values, norm: numberOf(dot(values, values)) };
    });
  const radialRows = (kind: RowKind, factors: readonly Polynomial[]): MomentRow[] => {
    const coefficients = RADIAL[name][kind];
    if (!coefficients) return [];
    const radial: Polynomial = (c) =>
      coefficients.reduceRight((value: Expr, next) => formula`${value} * ${dot(c, c)} + ${next}`, 0);
    return rowsOf(
      kind,
      factors.map((factor) => (c) => multiply(radial(c), factor(c))),
    );
  };
  return [
    ...rowsOf('density', unity),
    ...rowsOf('momentum', components),
    ...radialRows('energy', unity),
    ...radialRows('energySquare', unity),
    ...radialRows('energyFlux', components),
    ...rowsOf('normalStress', normal),
    ...rowsOf('shearStress', shear),
    ...radialRows('fourth', normal),
    ...rowsOf('third', flat ? [] : third),
  ];
}

const built = new WeakMap<Lattice, readonly MomentRow[]>();

export function momentRows(lattice: Lattice): readonly MomentRow[] {
  const rows = built.get(lattice) ?? buildRows(lattice);
  built.set(lattice, rows);
  return rows;
}

export const isOdd = ({ kind }: MomentRow): boolean => ODD_KINDS.some((odd) => odd === kind);

/** The value of each population, given the moments of these rows and no others. */
export function populationsOf(rows: readonly MomentRow[], moments: readonly Expr[], direction: number): Expr {
  return dot(
    rows.map(({ values }) => values[direction]),
    rows.map(({ norm }, index) => multiply(1 / norm, moments[index])),
  );
}

export function rowsAreOrthogonal(lattice: Lattice): Identity {
  const plain = { ...lattice, weights: lattice.weights.map(() => 1) };
  return basisIsOrthogonal(
    plain,
    momentRows(lattice).map(({ values, norm }) => ({ kind: 'even', row: values, norm })),
  );
}
