import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as graph from '../../../solvers/kernel/expression.js';
import { formula } from '../../../solvers/kernel/formula.js';
import { createGrid, forEachNode, interior, spansOf } from '../../../solvers/kernel/grid.js';
import { compileHalo } from '../../../solvers/kernel/halo.js';
import { lower } from '../../../solvers/kernel/kernel.js';
import { createMachine } from '../../../solvers/kernel/machine.js';

const { HERE, load, parameter } = graph;
const WASM = { engine: 'wasm' };

describe('formula', () => {
  it('follows the usual precedence', () => {
    expect(formula`1 + 2 * ${3}^2 - 8 / 4 / 2`).toBe(18);
    expect(formula`-${2}^2 + ${2}^-1 + 1.5e1`).toBe(11.5);
    expect(formula`max(sqrt(${16}), abs(-5)) - min(1, ${-1})`).toBe(6);
  });

  it('says what is wrong with a bad one', () => {
    expect(() => formula`(1 + ${2}`).toThrow('expected ")", found the end');
    expect(() => formula`2 ${3}`).toThrow('expected an operator, found a value');
    expect(() => formula`exp(1)`).toThrow('found "exp"');
    expect(() => formula`1 + ${undefined}`).toThrow('value 1 is undefined');
  });
});

it('computes a shared subexpression once, and what depends on parameters alone outside the loop', () => {
  const square = (c) => formula`${graph.dot(c, [load('u'), load('v')])}^2 * (1 - ${parameter('rate')} / 2)`;
  const { instructions, uniforms } = lower(
    [
      [1, -1],
      [-1, 1],
    ].map((c, index) => ({ array: `out${index}`, offset: HERE, value: square(c) })),
  );
  expect(instructions.map(({ op }) => op).sort()).toEqual([
    'load',
    'load',
    'multiply',
    'multiply',
    'store',
    'store',
    'subtract',
    'uniform',
  ]);
  expect(uniforms).toHaveLength(1);
});

// Each tree is a pair: its graph, and the same arithmetic in JavaScript.
const PLAIN = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  ifLess: (a, b, then, otherwise) => (a < b ? then : otherwise),
};
const leaves = fc.constantFrom(
  ...[0, 1, -1, 0.1, -2.5].map((value) => [value, () => value]),
  [parameter('p'), () => 0.3],
  [load('a'), (x) => x.a],
  [load('b', [1, 0, 0]), (x) => x.b],
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 4, depthSize: 'xlarge' }, leaves, { weight: 4, arbitrary: tie('operation') }),
  operation: fc.constantFrom(...Object.keys(PLAIN)).chain((op) =>
    fc.array(tie('tree'), { minLength: PLAIN[op].length, maxLength: PLAIN[op].length }).map((operands) => [
      { ...graph }[op](...operands.map(([expr]) => expr)),
      (x) => {
        const values = operands.map(([, plain]) => plain(x));
        // Folding treats 0 * x as 0, so only finite arithmetic is promised.
        return values.every(Number.isFinite) ? PLAIN[op](...values) : Number.NaN;
      },
    ]),
  ),
}));

it('compiles any expression to the bits that JavaScript gives, in place, in pairs and in the tail', async () => {
  let compared = 0;
  const agrees = async ([expr, plain]) => {
    const grid = createGrid([5, 1, 1], 1, [false, true, true]);
    const machine = await createMachine(grid, ['a', 'b'], WASM);
    const valuesAt = (i) => ({ a: Math.sin(3 * i + 1), b: Math.cos(i + 1) });
    forEachNode(interior(grid, 1), ([i]) => {
      machine.data[machine.address('a', [i, 0, 0])] = valuesAt(i).a;
      machine.data[machine.address('b', [i, 0, 0])] = valuesAt(i - 1).b;
    });
    const [sampled] = machine.sampler([expr])({ p: 0.3 });
    machine.compile([{ array: 'a', offset: HERE, value: expr }], { p: 0.3 }).run();
    for (let i = 0; i < 5; i++) {
      const expected = plain(valuesAt(i));
      if (!Number.isFinite(expected)) continue;
      compared++;
      expect([machine.data[machine.address('a', [i, 0, 0])] + 0, sampled[i] + 0]).toEqual([expected + 0, expected + 0]);
    }
    expect(machine.data[machine.address('a', [5, 0, 0])]).toBe(valuesAt(5).a);
  };
  await fc.assert(fc.asyncProperty(tree, agrees), { seed: 3, numRuns: 80 });
  expect(compared).toBeGreaterThan(200);
});

it('runs only on the spans given, and takes new parameters', async () => {
  const grid = createGrid([4, 3, 1], 1, [false, false, true]);
  const machine = await createMachine(grid, ['a'], WASM);
  const spans = spansOf(grid, interior(grid), ([i, j]) => i > j);
  const kernel = machine.compile(
    [{ array: 'a', offset: HERE, value: formula`${load('a')} + ${parameter('p')}` }],
    { p: 1 },
    spans,
  );
  kernel.run();
  kernel.set({ p: 10 });
  kernel.run();
  expect([...machine.sampler([load('a')])({})[0]]).toEqual([0, 11, 11, 11, 0, 0, 11, 11, 0, 0, 0, 11]);
  expect(() => kernel.set({})).toThrow('"p" has no value');
});

it('fills a halo by wrapping and by rule, corners included', async () => {
  const grid = createGrid([3, 2, 1], 2, [false, false, true]);
  const machine = await createMachine(grid, ['a'], WASM);
  forEachNode(interior(grid), (node) => {
    machine.data[machine.address('a', node)] = 1 + node[0] + 10 * node[1];
  });
  compileHalo(machine, ['a'], [true, false, true], (array, { inside, layer }) => ({
    terms: [[machine.address(array, inside(layer)), -1]],
    constant: 100,
  }))();
  const at = (i, j) => machine.data[machine.address('a', [i, j, 0])];
  expect([at(-2, 0), at(3, 1), at(0, -2), at(-1, 2)]).toEqual([2, 11, 89, 87]);
});
