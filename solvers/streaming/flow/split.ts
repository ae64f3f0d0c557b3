/** A population as its parts that are even and odd under reversal. Reverse directions share both, which halves the work. */
import { add, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';

export interface Split {
  readonly even: Expr;
  readonly odd: Expr;
}

export const whole = ({ even, odd }: Split): Expr => add(even, odd);

export function split({ opposite }: Lattice, populations: readonly Expr[]): Split[] {
  return opposite.map((reverse, i) => {
    if (reverse === i) return { even: populations[i], odd: 0 };
    const [first, second] = [populations[Math.min(i, reverse)], populations[Math.max(i, reverse)]];
    return {
      even: formula`(${first} + ${second}) * 0.5`,
      odd: formula`(${first} - ${second}) * ${i < reverse ? 0.5 : -0.5}`,
    };
  });
}
