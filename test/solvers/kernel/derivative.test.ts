import fc from 'fast-check';
import { expect, it } from 'vitest';
import { differentiate } from '../../../solvers/kernel/derivative.js';
import { evaluator } from '../../../solvers/kernel/evaluator.js';
import { ifLess, load, parameter } from '../../../solvers/kernel/expression.js';
import { formula } from '../../../solvers/kernel/formula.js';

const [a, b, p] = [load('a'), load('b', [1, 0, 0]), parameter('p')];
const at = (expr, values) => differentiate([expr], ({ array }) => values[array]);

it('agrees with central differences of the evaluator, for every operator', () => {
  const outputs = [
    formula`${p} * ${a}^3 / (${b} + 2) - sqrt(${a} * ${a} + ${b})`,
    formula`-(abs(${a} - ${b}) * min(${a}, ${b})) + max(${a}, ${b})^2`,
    ifLess(a, b, formula`${a} * ${b}`, formula`${a} / ${b}`),
  ];
  const { inputs, evaluate } = evaluator(outputs);
  const valuesAt = (point) => {
    const values = new Float64Array(outputs.length);
    evaluate(
      inputs.map(({ array }) => point[array]),
      { p: 1.7 },
      values,
    );
    return values;
  };
  const number = fc.double({ min: 0.2, max: 3, noNaN: true });
  const agrees = fc.property(fc.record({ a: number, b: number }), (point) => {
    fc.pre(Math.abs(point.a - point.b) > 1e-3);
    const found = differentiate(outputs, ({ array }) => point[array], { p: 1.7 });
    expect(found.values).toEqual([...valuesAt(point)]);
    expect(found.smooth).toBe(true);
    for (const [input, { array }] of found.inputs.entries()) {
      const [above, below] = [1e-6, -1e-6].map((step) => valuesAt({ ...point, [array]: point[array] + step }));
      for (const [output, gradient] of found.gradients.entries())
        expect(gradient[input]).toBeCloseTo((above[output] - below[output]) / 2e-6, 6);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 50 });
});

it('takes the mean slope at a corner, and says so only if the corner matters', () => {
  const limiter = at(formula`max(${a}, 0)`, { a: 0 });
  expect([limiter.gradients[0][0], limiter.smooth]).toEqual([0.5, false]);
  const eddy = at(formula`${a} / (1 + sqrt(${a}^2))`, { a: 0 });
  expect([eddy.gradients[0][0], eddy.smooth]).toEqual([1, true]);
});

it('is not spoilt by a branch that is not taken', () => {
  expect([...at(ifLess(a, 1, formula`3 * ${a}`, formula`1 / ${a}`), { a: 0 }).gradients[0]]).toEqual([3]);
});

it('names a parameter that has no value', () => {
  expect(() => at(formula`${p} * ${a}`, { a: 1 })).toThrow('"p" has no value');
});
