/** Evaluates expressions at one point, as generated JavaScript: for initial states, sampling and audits. */
import { type Expr, isOperation, type Operator, type Slot } from './expression.js';
import { type Parameters, share } from './kernel.js';

export interface Evaluator {
  /** What the expressions load, in the order in which `evaluate` takes it. */
  readonly inputs: readonly Slot[];
  evaluate(inputs: ArrayLike<number>, parameters: Parameters, outputs: Float64Array): void;
}

const SOURCE: Readonly<Record<Operator, (...operands: string[]) => string>> = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `${a} / ${b}`,
  negate: (a) => `-${a}`,
  sqrt: (a) => `Math.sqrt(${a})`,
  abs: (a) => `Math.abs(${a})`,
  min: (a, b) => `${b} < ${a} ? ${b} : ${a}`,
  max: (a, b) => `${a} < ${b} ? ${b} : ${a}`,
  ifLess: (a, b, then, otherwise) => `${a} < ${b} ? ${then} : ${otherwise}`,
};

function missing(name: string): never {
  throw new RangeError(`the kernel parameter "${name}" has no value`);
}

export function evaluator(outputs: readonly Expr[]): Evaluator {
  const { nodes, roots } = share(outputs);
  const inputs: Slot[] = [];
  const sourceOf = (expr: Expr, operands: readonly number[]): string => {
    if (typeof expr === 'number') return String(expr);
    if (isOperation(expr)) return SOURCE[expr.op](...operands.map((id) => `v${id}`));
    if (expr.op === 'load') return `inputs[${inputs.push(expr) - 1}]`;
    const name = JSON.stringify(expr.name);
    return `parameters[${name}] ?? missing(${name})`;
  };
  const body = [
    ...nodes.map(({ expr, operands }, id) => `const v${id} = ${sourceOf(expr, operands)};`),
    ...roots.map((id, index) => `outputs[${index}] = v${id};`),
  ].join('\n');
  return {
    inputs,
    evaluate: new Function('missing', `return (inputs, parameters, outputs) => {\n${body}\n}`)(missing),
  };
}
