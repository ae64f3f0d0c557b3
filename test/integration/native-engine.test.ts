// Needs a C compiler and koffi.
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../harness/catalogue.js';
import { HERE, load, OPERATORS, parameter } from '../../solvers/kernel/expression.js';
import { createGrid } from '../../solvers/kernel/grid.js';
import { createMachine } from '../../solvers/kernel/machine.js';
import { boltzmark, scratchFolder } from '../support/cli.js';
import { digestOf, problemsFor, runFlow, runStencil, stencilWork } from '../support/random-kernels.js';

const [WASM, NATIVE] = [{ engine: 'wasm' }, { engine: 'native' }];

describe('equals WebAssembly to the bit', () => {
  const awkward = [0, -0, 1, -1, 5e-324, 1e-310, 1e308, Number.POSITIVE_INFINITY, Number.NaN];
  const value = fc.oneof(fc.constantFrom(...awkward), fc.double(), fc.integer().map(Math.sin));
  const arities = Object.entries(OPERATORS).map(([op, plain]) => [op, plain.length]);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constantFrom(load('a'), load('b', [1, 0, 0]), load('b', [0, -1, 0]), parameter('p'), 0.1),
      { weight: 4, arbitrary: tie('operation') },
    ),
    operation: fc
      .constantFrom(...arities)
      .chain(([op, arity]) =>
        fc.record({ op: fc.constant(op), operands: fc.tuple(...Array(arity).fill(tie('tree'))) }),
      ),
  }));

  it('on random expressions, at awkward values and every length of tail', async () => {
    const agrees = async (trees, values, p, length) => {
      const outputs = ['a', ...trees.slice(1).map((_, index) => `out${index}`)];
      const kernel = trees.map((expr, index) => ({ array: outputs[index], offset: HERE, value: expr }));
      const run = async (options) => {
        const machine = await createMachine(
          createGrid([length, 9, 1], 1, [false, false, true]),
          ['b', ...outputs],
          options,
        );
        machine.data.set(machine.data.map((_, index) => values[index % values.length]));
        machine.compile(kernel, { p }).run();
        return digestOf(machine.data);
      };
      expect(await run(NATIVE)).toBe(await run(WASM));
    };
    const inputs = [
      fc.array(tree, { minLength: 8, maxLength: 8 }),
      fc.array(value, { minLength: 61, maxLength: 61 }),
      value,
      fc.noBias(fc.integer({ min: 1, max: 24 })),
    ];
    await fc.assert(fc.asyncProperty(...inputs, agrees), { seed: 11, numRuns: 40, endOnFailure: true });
  });

  it('on random stencils and links, in tiles, on any number of threads', async () => {
    const agrees = async (work, threads) => {
      expect(await runStencil(work, { ...NATIVE, threads }, true)).toBe(await runStencil(work, WASM, false));
    };
    await fc.assert(fc.asyncProperty(stencilWork, fc.integer({ min: 1, max: 5 }), agrees), { seed: 5, numRuns: 40 });
  });

  const withoutKernels = ['spectral', 'adaptive', 'fhp-gas', 'immiscible-gas', 'bound-pair-gas', 'thermal-gas'];
  const generated = BUILT_IN.solvers.map(({ id }) => id).filter((id) => !withoutKernels.includes(id));

  it.each(generated)('in the solver %s', async (id) => {
    const { solver, problems } = problemsFor(id, 8, ({ dimensions }) => dimensions === 2);
    const problem = problems.at(-1) ?? problemsFor(id, 8).problems.at(-1);
    const native = await runFlow(solver, problem, 8, NATIVE, [5]);
    expect(native.engine).toBe('native');
    expect(native.digests).toEqual((await runFlow(solver, problem, 8, WASM, [5])).digests);
  });
});

it('gives a flow the same bits on any number of threads, in tiles and step by step', async () => {
  const { solver, problems } = problemsFor(
    'bgk',
    32,
    ({ dimensions, walls, movingWalls, forced }) => dimensions === 3 && walls === 'channel' && movingWalls && !forced,
  );
  const run = (options) => runFlow(solver, problems[0], 32, { ...NATIVE, ...options }, [1, 70]);
  const alone = await run({ cacheBytes: Number.POSITIVE_INFINITY });
  for (const threads of [2, 3, 7]) expect(await run({ threads, cacheBytes: 2 ** 17 })).toEqual(alone);
});

describe('the cache of libraries', () => {
  const convergeWith = (env, resolutions = '8,16') =>
    boltzmark(`converge --solver bgk --case poiseuille --resolutions ${resolutions} --engine native --jobs 2`, {
      env: { ...process.env, ...env },
    });
  // Saved runs have a folder of their own there.
  const contentsOf = (folder) =>
    readdirSync(folder)
      .filter((name) => name !== 'runs')
      .map((name) => [name, statSync(join(folder, name)).mtimeMs]);

  it('serves concurrent runs and other grids, and mends a damaged library', async () => {
    const BOLTZMARK_CACHE = scratchFolder();
    const runs = await Promise.all([1, 2, 3].map(() => convergeWith({ BOLTZMARK_CACHE })));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
    const contents = contentsOf(BOLTZMARK_CACHE);
    expect(contents.map(([name]) => name.split('.').at(-1))).toEqual(['so', 'so']);
    expect((await convergeWith({ BOLTZMARK_CACHE }, '12,24')).status).toBe(0);
    expect(contentsOf(BOLTZMARK_CACHE)).toEqual(contents);
    for (const [name] of contents) writeFileSync(join(BOLTZMARK_CACHE, name), 'damaged');
    expect((await convergeWith({ BOLTZMARK_CACHE })).status).toBe(0);
  });

  it('is done without where it cannot be written', async () => {
    const [folder, TMPDIR] = [scratchFolder(), scratchFolder()];
    writeFileSync(join(folder, 'file'), '');
    expect((await convergeWith({ BOLTZMARK_CACHE: join(folder, 'file', 'cache'), TMPDIR })).status).toBe(0);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});

it.runIf(process.arch === 'x64')('gives the same numbers with narrower vectors, through flags in CC', async () => {
  const metricsWith = async (engine, CC) => {
    const command = `converge --solver mrt --case taylor-green --resolutions 9,19 --jobs 1 --engine ${engine} --json -`;
    const { stdout } = await boltzmark(command, { env: { ...process.env, CC } });
    return JSON.parse(stdout).results[0].runs.map(({ metrics }) => metrics);
  };
  const expected = await metricsWith('wasm', 'cc');
  for (const CC of ['cc -mno-avx512f', 'cc -mno-avx']) expect(await metricsWith('native', CC)).toEqual(expected);
});
