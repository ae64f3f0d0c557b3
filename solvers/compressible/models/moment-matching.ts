/** Equilibria as the solution of moment conditions, which leaves no printed coefficient to be mistyped. */
import type { Vector } from '../../../references/problem.js';
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { imagesOf } from '../../lattices/lattice.js';
import { linearAlgebra } from '../../linear-algebra.js';

/** The velocities of each shell in turn, times a factor. */
export const velocitiesOf = (shells: readonly (readonly number[])[], factor = 1): Vector[] =>
  shells.flatMap(imagesOf).map(([x, y]) => [factor * x, factor * y, 0]);

/** The moment of a Gaussian of unit mass along one axis. */
export function gaussianMoment(mean: Expr, variance: Expr, order: number): Expr {
  if (order <= 0) return 1;
  const [last, before] = [1, 2].map((back) => gaussianMoment(mean, variance, order - back));
  return formula`${mean} * ${last} + ${order - 1} * ${variance} * ${before}`;
}

/** Gives the populations that have the moments asked for. Each row holds one moment's value on every velocity. */
export function momentSolver(rows: number[][]): (moments: readonly Expr[]) => Expr[] {
  const { inverse, Matrix } = linearAlgebra();
  // One Newton step brings the inverse to full precision: its error would otherwise be a drift of mass in every step.
  const first = inverse(rows);
  const defect = Matrix.eye(rows.length).sub(new Matrix(rows).mmul(first));
  // What is zero but for round-off is made zero, so that it leaves the kernels.
  const solution = Matrix.add(first, first.mmul(defect))
    .to2DArray()
    .map((row) => row.map((entry) => (Math.abs(entry) < 1e-13 ? 0 : entry)));
  return (moments) => solution.map((row) => dot(row, moments));
}
