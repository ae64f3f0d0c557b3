/** Evaluates expressions at one point, for initial states, sampling and audits: interpreted at first, then as generated JavaScript. */
import { type Expr, isOperation, type Operator, type Slot } from './expression.js';
import { interpreter, missing } from './interpreter.js';
import { type Graph, type Parameters, share } from './kernel.js';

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

/** Generated code runs slower than the interpreter until V8 has optimised it, which only this many points repay. */
export const POINTS_INTERPRETED = 4096;

/** Statements that compute the outputs, given the text that reads each input and that writes each output. */
function statements(
  { nodes, roots }: Graph,
  read: (input: number) => string,
  write: (output: number) => string,
): { uniform: string; varying: string } {
  let inputs = 0;
  const sourceOf = (expr: Expr, operands: readonly number[]): string => {
    if (typeof expr === 'number') return String(expr);
    if (isOperation(expr)) return SOURCE[expr.op](...operands.map((id) => `v${id}`));
    if (expr.op === 'load') return read(inputs++);
    const name = JSON.stringify(expr.name);
    return `parameters[${name}] ?? missing(${name})`;
  };
  const [uniform, varying]: string[][] = [[], []];
  for (const [id, node] of nodes.entries())
    (node.varying ? varying : uniform).push(`const v${id} = ${sourceOf(node.expr, node.operands)};`);
  for (const [index, id] of roots.entries()) varying.push(`${write(index)} = v${id};`);
  return { uniform: uniform.join('\n'), varying: varying.join('\n') };
}

const compile = <Compiled>(source: string): Compiled => new Function('missing', `return ${source}`)(missing);

function compileEvaluate(graph: Graph): Evaluator['evaluate'] {
  const { uniform, varying } = statements(
    graph,
    (input) => `inputs[${input}]`,
    (output) => `outputs[${output}]`,
  );
  return compile(`(inputs, parameters, outputs) => {\n${uniform}\n${varying}\n}`);
}

function compileSweep(graph: Graph, inputs: readonly Slot[]): Sweeper['sweep'] {
  const { uniform, varying } = statements(
    graph,
    (input) => `data[s${input} + at]`,
    (output) => `c${output}[point]`,
  );
  return compile(`(data, sources, first, count, parameters, columns, point) => {
${inputs.map((_, input) => `const s${input} = sources[${input}];`).join('')}
${graph.roots.map((_, output) => `const c${output} = columns[${output}];`).join('')}
${uniform}
for (let at = first; at < first + count; at++, point++) {\n${varying}\n}}`);
}

export function evaluator(expressions: readonly Expr[]): Evaluator {
  const graph = share(expressions);
  const { inputs, evaluate: interpret } = interpreter(graph);
  let [current, points] = [interpret, 0];
  return {
    inputs,
    evaluate(values, parameters, outputs): void {
      if (current === interpret && ++points > POINTS_INTERPRETED) current = compileEvaluate(graph);
      current(values, parameters, outputs);
    },
  };
}

export function sweeper(expressions: readonly Expr[]): Sweeper {
  const graph = share(expressions);
  const { inputs, evaluate } = interpreter(graph);
  const [values, outputs] = [new Float64Array(inputs.length), new Float64Array(expressions.length)];
  let compiled: Sweeper['sweep'] | undefined;
  let points = 0;
  return {
    inputs,
    sweep(data, sources, first, count, parameters, columns, point): void {
      points += count;
      if (points > POINTS_INTERPRETED) {
        compiled ??= compileSweep(graph, inputs);
        compiled(data, sources, first, count, parameters, columns, point);
        return;
      }
      for (let node = 0; node < count; node++) {
        for (let input = 0; input < values.length; input++) values[input] = data[sources[input] + first + node];
        evaluate(values, parameters, outputs);
        for (let output = 0; output < outputs.length; output++) columns[output][point + node] = outputs[output];
      }
    },
  };
}
