/** R = M^-1 diag(rates) M over the plain-sum moments, applied as one rate for each parity plus corrections to it. */
import { add, dot, type Expr, multiply } from '../kernel/expression.js';
import { type NodeState, relaxBy } from '../streaming/collisions/collision.js';
import { isOdd, momentRows, populationsOf, type RowKind } from './moment-rows.js';

/** A kind with no rate is conserved: it never departs from its equilibrium. */
export type RowRates = Readonly<Partial<Record<RowKind, number>>>;

function commonest(rates: readonly number[]): number {
  const count = (rate: number): number => rates.filter((other) => other === rate).length;
  return rates.reduce((best, rate) => (count(rate) > count(best) ? rate : best));
}

export function relaxRows(node: NodeState, rates: RowRates): Expr[] {
  const relaxed = momentRows(node.lattice).flatMap((row) => {
    const rate = rates[row.kind];
    return rate === undefined ? [] : { ...row, rate };
  });
  // Reverse directions add the same to a moment, so only one of each pair is summed.
  const shares = node.lattice.opposite.map((reverse, i) => (i === reverse ? 0.5 : i < reverse ? 1 : 0));
  const relaxPart = (odd: boolean, departure: readonly Expr[]): Expr[] => {
    const rows = relaxed.filter((row) => isOdd(row) === odd);
    const base = commonest(rows.map(({ rate }) => rate));
    const corrections = rows.map(({ values, rate }) => {
      const half = dot(
        values.map((value, i) => value * shares[i]),
        departure,
      );
      return multiply(2 * (rate - base), half);
    });
    return departure.map((value, i) => add(multiply(base, value), populationsOf(rows, corrections, i)));
  };
  return relaxBy(node, (departure) => {
    const [even, odd] = (['even', 'odd'] as const).map((parity) =>
      relaxPart(
        parity === 'odd',
        departure.map((part) => part[parity]),
      ),
    );
    return even.map((value, i) => ({ even: value, odd: odd[i] }));
  });
}
