/**
 * The expression graph in which schemes are written. Numbers are its constants, so a formula given only numbers
 * folds to a number. Signs are moved outwards, which changes no value and lets opposite directions share their terms.
 */
import type { Vector } from '../../references/problem.js';

/** An array, seen from a node: the value `offset` index steps away. */
export interface Slot {
  readonly array: string;
  readonly offset: Vector;
}

export interface Load extends Slot {
  readonly op: 'load';
}

/** A number that is the same at every node and is set when the kernel runs. */
export interface Parameter {
  readonly op: 'parameter';
  readonly name: string;
}

/** Every one is exactly rounded in IEEE 754, so all engines agree to the bit. */
export const OPERATORS = {
  add: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
  multiply: (a: number, b: number): number => a * b,
  divide: (a: number, b: number): number => a / b,
  negate: (a: number): number => -a,
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: (a: number, b: number): number => (b < a ? b : a),
  max: (a: number, b: number): number => (a < b ? b : a),
  ifLess: (a: number, b: number, then: number, otherwise: number): number => (a < b ? then : otherwise),
} as const;

export type Operator = keyof typeof OPERATORS;

export interface Operation {
  readonly op: Operator;
  readonly operands: readonly Expr[];
}

export type Expr = number | Load | Parameter | Operation;

export const HERE: Vector = [0, 0, 0];

export const load = (array: string, offset: Vector = HERE): Load => ({ op: 'load', array, offset });
export const parameter = (name: string): Parameter => ({ op: 'parameter', name });

export function isOperation(expr: Expr): expr is Operation {
  return typeof expr === 'object' && 'operands' in expr;
}

function operation(op: Operator, ...operands: Expr[]): Expr {
  for (const operand of operands) if (typeof operand !== 'number') return { op, operands };
  return (OPERATORS[op] as (...values: number[]) => number)(...(operands as number[]));
}

const isNegated = (expr: Expr): boolean => (typeof expr === 'number' ? expr < 0 : expr.op === 'negate');

export function negate(a: Expr): Expr {
  return isOperation(a) && a.op === 'negate' ? a.operands[0] : operation('negate', a);
}

export function add(a: Expr, b: Expr): Expr {
  if (a === 0) return b;
  if (b === 0) return a;
  if (isNegated(a) && isNegated(b)) return negate(operation('add', negate(a), negate(b)));
  if (isNegated(b)) return operation('subtract', a, negate(b));
  if (isNegated(a)) return operation('subtract', b, negate(a));
  return operation('add', a, b);
}

export const subtract = (a: Expr, b: Expr): Expr => add(a, negate(b));

export function multiply(a: Expr, b: Expr): Expr {
  if (a === 0 || b === 0) return 0;
  if (isNegated(a)) return negate(multiply(negate(a), b));
  if (isNegated(b)) return negate(multiply(a, negate(b)));
  if (a === 1) return b;
  return b === 1 ? a : operation('multiply', a, b);
}

export function divide(a: Expr, b: Expr): Expr {
  if (isNegated(a)) return negate(divide(negate(a), b));
  if (isNegated(b)) return negate(divide(a, negate(b)));
  if (b === 1 || (a === 0 && b !== 0)) return a;
  return operation('divide', a, b);
}

export function power(base: Expr, exponent: number): Expr {
  if (!Number.isInteger(exponent)) throw new RangeError(`a power must be a whole number, not ${exponent}`);
  if (exponent < 0) return divide(1, power(base, -exponent));
  if (exponent === 0) return 1;
  const half = power(base, exponent >> 1);
  return multiply(multiply(half, half), exponent % 2 ? base : 1);
}

export const sqrt = (a: Expr): Expr => operation('sqrt', a);
export const abs = (a: Expr): Expr => operation('abs', a);
export const min = (a: Expr, b: Expr): Expr => operation('min', a, b);
export const max = (a: Expr, b: Expr): Expr => operation('max', a, b);

/** a < b ? then : otherwise. Both branches are computed. */
export function ifLess(a: Expr, b: Expr, then: Expr, otherwise: Expr): Expr {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? then : otherwise;
  return operation('ifLess', a, b, then, otherwise);
}

function sumOfRange(terms: readonly Expr[], from: number, to: number): Expr {
  const middle = (from + to) >> 1;
  return to - from === 1 ? terms[from] : add(sumOfRange(terms, from, middle), sumOfRange(terms, middle, to));
}

/** Adds as a balanced tree: a fixed order, with short dependency chains and less round-off than a running sum. */
export function sum(terms: readonly Expr[]): Expr {
  const present = terms.filter((term) => term !== 0);
  return present.length > 0 ? sumOfRange(present, 0, present.length) : 0;
}

/** The leading sign is taken out, so that c.u and (-c).u are one subexpression. */
export function dot(a: readonly Expr[], b: readonly Expr[]): Expr {
  const terms = a.map((value, index) => multiply(value, b[index])).filter((term) => term !== 0);
  return terms.length > 0 && isNegated(terms[0]) ? negate(sum(terms.map(negate))) : sum(terms);
}

/** The number to which an expression has folded. */
export function numberOf(expr: Expr): number {
  if (typeof expr !== 'number') throw new TypeError('the expression still depends on a load or a parameter');
  return expr;
}
