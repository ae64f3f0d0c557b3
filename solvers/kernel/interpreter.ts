/** Evaluates a graph without generating code, for the many that are used at a few points only. */
import type { Evaluator } from './evaluator.js';
import { isOperation, OPERATORS, type Operator, type Slot } from './expression.js';
import type { Graph } from './kernel.js';

const NAMES = Object.keys(OPERATORS) as Operator[];
/** A number for each operator. */
export const CODES = Object.fromEntries(NAMES.map((name, code) => [name, code])) as Readonly<Record<Operator, number>>;
/** An entry of the tape: the operator's code, the node, and up to four operands. */
const ENTRY = 6;

export function missing(name: string): never {
  throw new RangeError(`the kernel parameter "${name}" has no value`);
}

function play(tape: Int32Array, end: number, values: Float64Array): void {
  for (let at = 0; at < end; at += ENTRY) {
    const code = tape[at];
    const a = values[tape[at + 2]];
    const b = values[tape[at + 3]];
    // A call through the table would box its numbers, so the common operators are written out.
    if (code === CODES.multiply) values[tape[at + 1]] = a * b;
    else if (code === CODES.add) values[tape[at + 1]] = a + b;
    else if (code === CODES.subtract) values[tape[at + 1]] = a - b;
    else if (code === CODES.negate) values[tape[at + 1]] = -a;
    else if (code === CODES.divide) values[tape[at + 1]] = a / b;
    else values[tape[at + 1]] = OPERATORS[NAMES[code]](a, b, values[tape[at + 4]], values[tape[at + 5]]);
  }
}

export function interpreter({ nodes, roots }: Graph): Evaluator {
  const values = new Float64Array(nodes.length);
  const tape = new Int32Array(ENTRY * nodes.length);
  const [inputs, loaded]: [Slot[], number[]] = [[], []];
  const named: { readonly id: number; readonly name: string }[] = [];
  let end = 0;
  nodes.forEach(({ expr, operands }, id) => {
    // Adding zero drops the sign of a zero, as printing it in generated code does.
    if (typeof expr === 'number') values[id] = expr + 0;
    else if (isOperation(expr)) {
      tape[end] = CODES[expr.op];
      tape[end + 1] = id;
      for (let operand = 0; operand < operands.length; operand++) tape[end + 2 + operand] = operands[operand];
      end += ENTRY;
    } else if (expr.op === 'parameter') named.push({ id, name: expr.name });
    else loaded[inputs.push(expr) - 1] = id;
  });
  return {
    inputs,
    evaluate(given, parameters, outputs): void {
      for (const { id, name } of named) values[id] = parameters[name] ?? missing(name);
      for (let input = 0; input < loaded.length; input++) values[loaded[input]] = given[input];
      play(tape, end, values);
      for (let output = 0; output < roots.length; output++) outputs[output] = values[roots[output]];
    },
  };
}
