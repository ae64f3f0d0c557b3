/** Multiplication by a constant that costs nothing, where the expression has constants of its own to take it. */
import { add, type Expr, isOperation, multiply, negate, subtract } from './expression.js';

/** Far enough for the terms of an equilibrium, and not into the moments that they share. */
const DEEPEST = 6;

function absorb(expr: Expr, factor: number, depth: number): Expr | undefined {
  if (typeof expr === 'number') return expr * factor;
  if (depth === 0 || !isOperation(expr)) return undefined;
  const [a, b] = expr.operands;
  const into = (operand: Expr): Expr | undefined => absorb(operand, factor, depth - 1);
  if (expr.op === 'multiply') {
    const [taker, other] = typeof b === 'number' ? [b, a] : [a, b];
    const scaled = into(taker);
    return scaled === undefined ? undefined : multiply(scaled, other);
  }
  if (expr.op !== 'negate' && expr.op !== 'add' && expr.op !== 'subtract') return undefined;
  const terms = expr.operands.flatMap((operand) => into(operand) ?? []);
  if (terms.length < expr.operands.length) return undefined;
  return { negate, add, subtract }[expr.op](terms[0], terms[1]);
}

/** factor * expr, to round-off; to the bit if the factor is a power of two. */
export function scale(factor: Expr, expr: Expr): Expr {
  return (typeof factor === 'number' ? absorb(expr, factor, DEEPEST) : undefined) ?? multiply(factor, expr);
}
