/** A basis of moments for any standard lattice, orthogonal under its weights. */
import type { Vector } from '../../references/problem.js';
import type { Identity } from '../solver.js';
import type { Lattice } from './lattice.js';
import { exponentsUpTo, monomial } from './moments.js';

export interface Moment {
  /** `odd` and `even` are the moments above the second, which the Navier-Stokes equations leave free. */
  readonly kind: 'conserved' | 'bulk' | 'shear' | 'odd' | 'even';
  /** Its value on each velocity. */
  readonly row: readonly number[];
  /** The weighted sum of the row's squares. */
  readonly norm: number;
}

/** On a lattice with three values along each axis, cx^2 cy^2 cz^2 is the last independent monomial. */
const HIGHEST_DEGREE = 6;

const inner = ({ weights }: Lattice, a: readonly number[], b: readonly number[]): number =>
  weights.reduce((total, w, i) => total + w * a[i] * b[i], 0);

/** Rows are small rationals; this removes the round-off from them, so that zeros vanish from the kernels. */
const snap = (value: number): number =>
  Math.abs(value * 12 - Math.round(value * 12)) < 1e-11 ? Math.round(value * 12) / 12 : value;

/** Gram-Schmidt on the monomials, lowest degree first, with the trace of the stress set apart from the rest of it. */
function orthogonalise(lattice: Lattice): Moment[] {
  const basis: Moment[] = [];
  const offer = (kind: Moment['kind'], polynomial: (c: Vector) => number): void => {
    let row = lattice.velocities.map(polynomial);
    for (const earlier of basis) {
      const overlap = inner(lattice, row, earlier.row) / earlier.norm;
      row = row.map((value, i) => value - overlap * earlier.row[i]);
    }
    const largest = Math.max(...row.map(Math.abs));
    if (largest < 1e-9) return;
    row = row.map((value) => snap(value / largest));
    basis.push({ kind, row, norm: inner(lattice, row, row) });
  };
  for (const exponents of exponentsUpTo(HIGHEST_DEGREE, lattice.dimensions)) {
    const degree = exponents[0] + exponents[1] + exponents[2];
    if (degree === 2) offer('bulk', ([x, y, z]) => x * x + y * y + z * z);
    offer(degree < 2 ? 'conserved' : degree === 2 ? 'shear' : degree % 2 ? 'odd' : 'even', (c) =>
      monomial(c, exponents),
    );
  }
  return basis;
}

const bases = new WeakMap<Lattice, Moment[]>();

export function momentBasis(lattice: Lattice): Moment[] {
  if (!bases.has(lattice)) bases.set(lattice, orthogonalise(lattice));
  return [...(bases.get(lattice) as Moment[])];
}

export function basisIsOrthogonal(lattice: Lattice, basis: readonly Moment[]): Identity {
  return {
    name: `${lattice.name} moment basis is complete and orthogonal`,
    inputs: 0,
    residual: () =>
      Math.max(
        Math.abs(basis.length - lattice.weights.length),
        ...basis.flatMap((a) => basis.map((b) => Math.abs(inner(lattice, a.row, b.row) / a.norm - (a === b ? 1 : 0)))),
      ),
  };
}
