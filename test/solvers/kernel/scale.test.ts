import { expect, it } from 'vitest';
import { evaluator } from '../../../solvers/kernel/evaluator.js';
import { HERE, load, parameter } from '../../../solvers/kernel/expression.js';
import { formula } from '../../../solvers/kernel/formula.js';
import { lower } from '../../../solvers/kernel/kernel.js';
import { scale } from '../../../solvers/kernel/scale.js';

const [a, b] = [load('a'), load('b')];
const costOf = (value) =>
  lower([{ array: 'out', offset: HERE, value }]).instructions.filter((each) => each.operands).length;

function evaluated(expr) {
  const { inputs, evaluate } = evaluator([expr]);
  const output = new Float64Array(1);
  evaluate(
    inputs.map(({ array }) => (array === 'a' ? 0.37 : -1.9)),
    { p: 1.3 },
    output,
  );
  return output[0];
}

it.each([
  ['every term has a constant', formula`-(3 * ${a} * ${b}) - ${b} * 0.7 + 5`, 0],
  ['a term has none', formula`3 * ${a} + ${b}`, 1],
  ['the constant lies under a root', formula`sqrt(3 * ${a})`, 1],
])('scales where %s', (_, expr, extra) => {
  expect(costOf(scale(1.3, expr))).toBe(costOf(expr) + extra);
  for (const factor of [1.3, parameter('p')])
    expect(evaluated(scale(factor, expr))).toBeCloseTo(1.3 * evaluated(expr), 13);
  expect(evaluated(scale(-2, expr))).toBe(-2 * evaluated(expr));
});
