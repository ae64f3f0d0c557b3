import { expect, it } from 'vitest';
import { evaluator, POINTS_INTERPRETED, sweeper } from '../../../solvers/kernel/evaluator.js';
import { load, OPERATORS, parameter } from '../../../solvers/kernel/expression.js';

const leaves = [load('a'), load('b'), parameter('p'), 0.3];
const outputs = Object.entries(OPERATORS).map(([op, plain]) => ({ op, operands: leaves.slice(0, plain.length) }));
const expectedAt = (a, b) => Object.values(OPERATORS).map((plain) => plain(a, b, -2, 0.3));
const POINTS = [
  [0.7, -1.9],
  [-0, 0],
  [-3, Number.NaN],
];

it('an evaluator gives the same bits before and after it turns to generated code', () => {
  const { evaluate } = evaluator(outputs);
  const found = new Float64Array(outputs.length);
  for (const calls of [1, POINTS_INTERPRETED]) {
    for (const point of POINTS) {
      for (let call = 0; call < calls; call++) evaluate(point, { p: -2 }, found);
      evaluate(point, { p: -2 }, found);
      expect([...found]).toEqual(expectedAt(...point));
    }
    expect(() => evaluate([1, 2], {}, found)).toThrow('"p" has no value');
  }
});

it.each([5, POINTS_INTERPRETED + 1])('and so does a sweeper, over %i nodes', (count) => {
  const data = Float64Array.from({ length: count + 9 }, (_, index) => Math.sin(index));
  const columns = outputs.map(() => new Float64Array(count + 1));
  sweeper(outputs).sweep(data, [0, 7], 2, count, { p: -2 }, columns, 1);
  expect(columns.map((column) => column[count])).toEqual(expectedAt(data[count + 1], data[count + 8]));
});
