/** Exact derivatives of expressions by what they load, at one point: reverse accumulation over the shared graph. */
import { type Expr, isOperation, OPERATORS, type Operator, type Slot } from './expression.js';
import { type Parameters, share } from './kernel.js';

export interface Derivatives {
  /** What the expressions load. */
  readonly inputs: readonly Slot[];
  readonly values: readonly number[];
  /** For each expression, its derivative by each input. */
  readonly gradients: readonly Float64Array[];
  /** False if a result depends on a corner or a jump that lies exactly at the point. The mean slope then stands in. */
  readonly smooth: boolean;
  /** The distinct subexpressions. */
  readonly size: number;
}

type Rule = (...operands: number[]) => number[];

/** 1 if a < b, 0 if a > b, and a half at a tie. */
const below = (a: number, b: number): number => (1 + Math.sign(b - a)) / 2;

/** The derivative of each operator by each of its operands. */
const SLOPES: Readonly<Record<Operator, Rule>> = {
  add: () => [1, 1],
  subtract: () => [1, -1],
  multiply: (a, b) => [b, a],
  divide: (a, b) => [1 / b, -a / b / b],
  negate: () => [-1],
  // Schemes take the root of a sum of squares, which at 0 is a corner like that of abs.
  sqrt: (a) => [a === 0 ? 0 : 0.5 / Math.sqrt(a)],
  abs: (a) => [Math.sign(a)],
  min: (a, b) => [below(a, b), below(b, a)],
  max: (a, b) => [below(b, a), below(a, b)],
  ifLess: (a, b) => [0, 0, below(a, b), below(b, a)],
};

const atZero = (a: number): boolean => a === 0;
const atTie = (a: number, b: number): boolean => a === b;
const CORNERS: Partial<Record<Operator, (...operands: number[]) => boolean>> = {
  sqrt: atZero,
  abs: atZero,
  min: atTie,
  max: atTie,
  ifLess: atTie,
};
/** A corner with less influence than this is one that round-off alone has connected to the result. */
const NEGLIGIBLE = 1e-10;

export function differentiate(
  outputs: readonly Expr[],
  valueAt: (slot: Slot) => number,
  parameters: Parameters = {},
): Derivatives {
  const { nodes, roots } = share(outputs);
  const values = new Float64Array(nodes.length);
  const slopes: (number[] | undefined)[] = new Array(nodes.length);
  const [inputs, inputNodes, corners]: [Slot[], number[], number[]] = [[], [], []];
  nodes.forEach(({ expr, operands, varying }, id) => {
    if (typeof expr === 'number') values[id] = expr;
    else if (isOperation(expr)) {
      const given = operands.map((operand) => values[operand]);
      values[id] = (OPERATORS[expr.op] as (...operands: number[]) => number)(...given);
      if (!varying) return;
      slopes[id] = SLOPES[expr.op](...given);
      if (CORNERS[expr.op]?.(...given)) corners.push(id);
    } else if (expr.op === 'load') {
      values[id] = valueAt(expr);
      inputs.push(expr);
      inputNodes.push(id);
    } else if (Object.hasOwn(parameters, expr.name)) values[id] = parameters[expr.name];
    else throw new RangeError(`the kernel parameter "${expr.name}" has no value`);
  });

  let smooth = true;
  const influence = new Float64Array(nodes.length);
  const gradients = roots.map((root) => {
    influence.fill(0);
    influence[root] = 1;
    for (let id = root; id >= 0; id--) {
      // Skipping a node of no influence also keeps the NaN of a branch not taken out of the result.
      const slope = influence[id] === 0 ? undefined : slopes[id];
      if (!slope) continue;
      const { operands } = nodes[id];
      for (let place = 0; place < operands.length; place++) influence[operands[place]] += influence[id] * slope[place];
    }
    smooth &&= corners.every((id) => Math.abs(influence[id]) < NEGLIGIBLE);
    const gradient = new Float64Array(inputs.length);
    for (let input = 0; input < inputs.length; input++) gradient[input] = influence[inputNodes[input]];
    return gradient;
  });
  return { inputs, values: roots.map((root) => values[root]), gradients, smooth, size: nodes.length };
}
