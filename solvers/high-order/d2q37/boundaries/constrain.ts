/** The least change to some populations that gives them required moments. */
import { dot, type Expr, numberOf, subtract } from '../../../kernel/expression.js';
import { formula } from '../../../kernel/formula.js';

/** The sum of coefficient times population must equal `total`. */
export interface Constraint {
  readonly coefficients: readonly number[];
  readonly total: Expr;
}

/**
 * Adds weight times a combination of the constraints' coefficients. The constraints must be independent. They are made
 * orthogonal under the weights first (Gram-Schmidt), so that each is then met without disturbing the others.
 */
export function constrain(
  populations: readonly Expr[],
  weights: readonly number[],
  constraints: readonly Constraint[],
): Expr[] {
  const inner = (a: readonly number[], b: readonly number[]): number =>
    numberOf(
      dot(
        a,
        b.map((value, i) => value * weights[i]),
      ),
    );
  const met: { direction: readonly number[]; shortfall: Expr }[] = [];
  for (const { coefficients, total } of constraints) {
    let [direction, shortfall] = [coefficients, subtract(total, dot(coefficients, populations))];
    for (const earlier of met) {
      const overlap = inner(direction, earlier.direction) / inner(earlier.direction, earlier.direction);
      direction = direction.map((value, i) => value - overlap * earlier.direction[i]);
      shortfall = formula`${shortfall} - ${overlap} * ${earlier.shortfall}`;
    }
    met.push({ direction, shortfall });
  }
  return populations.map((population, i) => {
    const shares = met.map(({ direction }) => (weights[i] * direction[i]) / inner(direction, direction));
    return formula`${population} + ${dot(
      shares,
      met.map(({ shortfall }) => shortfall),
    )}`;
  });
}
