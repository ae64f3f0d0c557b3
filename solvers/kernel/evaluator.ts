/** Evaluates expressions at one point, as generated JavaScript: for initial states, sampling and audits. */
import { type Expr, isOperation, type Operator, type Slot } from './expression.js';
import { type Parameters, share } from './kernel.js';

export interface Evaluator {
  /** What the expressions load, in the order in which `evaluate` takes it. */
  readonly inputs: readonly Slot[];
  evaluate(inputs: ArrayLike<number>, parameters: Parameters, outputs: Float64Array): void;
}

/** The same over a run of nodes: input k of node `first` is `data[sources[k] + first]`, and its outputs go to `point`. */
export interface Sweeper {
  readonly inputs: readonly Slot[];
  sweep(
    data: Float64Array,
    sources: readonly number[],
    first: number,
    count: number,
    parameters: Parameters,
    columns: readonly Float64Array[],
    point: number,
  ): void;
}

/** Written alike in JavaScript and C. */
export const ARITHMETIC = {
  add: (a: string, b: string): string => `${a} + ${b}`,
  subtract: (a: string, b: string): string => `${a} - ${b}`,
  multiply: (a: string, b: string): string => `${a} * ${b}`,
  divide: (a: string, b: string): string => `${a} / ${b}`,
  negate: (a: string): string => `-${a}`,
};

const SOURCE: Readonly<Record<Operator, (...operands: string[]) => string>> = {
  ...ARITHMETIC,
  sqrt: (a) => `Math.sqrt(${a})`,
  abs: (a) => `Math.abs(${a})`,
  min: (a, b) => `${b} < ${a} ? ${b} : ${a}`,
  max: (a, b) => `${a} < ${b} ? ${b} : ${a}`,
  ifLess: (a, b, then, otherwise) => `${a} < ${b} ? ${then} : ${otherwise}`,
};

function missing(name: string): never {
  throw new RangeError(`the kernel parameter "${name}" has no value`);
}

/** Statements that compute the outputs, given the text that reads each input and that writes each output. */
function statements(
  outputs: readonly Expr[],
  read: (input: number) => string,
  write: (output: number) => string,
): { inputs: Slot[]; uniform: string; varying: string } {
  const { nodes, roots } = share(outputs);
  const inputs: Slot[] = [];
  const sourceOf = (expr: Expr, operands: readonly number[]): string => {
    if (typeof expr === 'number') return String(expr);
    if (isOperation(expr)) return SOURCE[expr.op](...operands.map((id) => `v${id}`));
    if (expr.op === 'load') return read(inputs.push(expr) - 1);
    const name = JSON.stringify(expr.name);
    return `parameters[${name}] ?? missing(${name})`;
  };
  const [uniform, varying]: string[][] = [[], []];
  for (const [id, node] of nodes.entries())
    (node.varying ? varying : uniform).push(`const v${id} = ${sourceOf(node.expr, node.operands)};`);
  for (const [index, id] of roots.entries()) varying.push(`${write(index)} = v${id};`);
  return { inputs, uniform: uniform.join('\n'), varying: varying.join('\n') };
}

const compile = <Compiled>(source: string): Compiled => new Function('missing', `return ${source}`)(missing);

export function evaluator(outputs: readonly Expr[]): Evaluator {
  const { inputs, uniform, varying } = statements(
    outputs,
    (input) => `inputs[${input}]`,
    (output) => `outputs[${output}]`,
  );
  return { inputs, evaluate: compile(`(inputs, parameters, outputs) => {\n${uniform}\n${varying}\n}`) };
}

export function sweeper(outputs: readonly Expr[]): Sweeper {
  const { inputs, uniform, varying } = statements(
    outputs,
    (input) => `data[s${input} + at]`,
    (output) => `c${output}[point]`,
  );
  const sweep = `(data, sources, first, count, parameters, columns, point) => {
${inputs.map((_, input) => `const s${input} = sources[${input}];`).join('')}
${outputs.map((_, output) => `const c${output} = columns[${output}];`).join('')}
${uniform}
for (let at = first; at < first + count; at++, point++) {\n${varying}\n}}`;
  return { inputs, sweep: compile(sweep) };
}
