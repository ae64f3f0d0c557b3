import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { converge, init, loadConfig, verify } from '../../../harness/index.js';
import { expectToPass, testSolver } from '../../../harness/vitest.js';
import { boltzmark, scratchFolder } from '../../support/cli.js';
import { pluginSource, project } from '../../support/project.js';

const CASE = { case: 'uniform-acceleration', resolutions: [8], jobs: 0 };
const withPlugin = (source, entry = {}) =>
  project({ solvers: { mine: { module: 'a.mjs', ...entry } } }, { 'a.mjs': source });
const runPlugin = async (source, solver = 'mine', entry = {}) =>
  converge({ catalogue: await withPlugin(source, entry).load(), solver, ...CASE });

describe('a plugin', () => {
  test('may be a definition, whose options the config and the command line set', async () => {
    const source = `${pluginSource('time *= gain;').replace('export default', 'const make = (gain) => (').replace(/;$/, ');')}
      export default { options: { gain: { type: 'number', default: 1 } }, create: ({ gain }) => make(gain) };`;
    const verdict = async (...args) => (await runPlugin(source, ...args)).results[0].verdict;
    expect(await verdict('mine')).toBe('pass');
    expect(await verdict('mine', { options: { gain: 2 } })).toBe('error');
    expect(await verdict('mine:gain=1', { options: { gain: 2 } })).toBe('pass');
  });

  test.each([
    ['export const solver = {};', 'has no default export (it exports solver)'],
    ['export default class {}', 'must be an object, not a function'],
    ['export default { order: 2, supports() {}, start() {} };', '"order" must be the orders claimed'],
    ['export default { order: { bulk: 2, wall: 2 }, supports() {} };', '"start" must be a function'],
    ['throw new Error("no licence");', 'cannot load a.mjs: no licence'],
  ])('of the wrong shape is refused: %s', async (source, message) => {
    const { message: seen } = await withPlugin(source)
      .load()
      .catch((error) => error);
    expect(seen).toMatch(/boltzmark.config.yaml:4: solvers.mine.module: /);
    expect(seen).toMatch(message);
  });

  test('that gives no Simulation is an error', async () => {
    const { results } = await runPlugin(
      'export default { order: { bulk: 2, wall: 2 }, supports: () => true, start() {} };',
    );
    expect(results[0]).toMatchObject({
      verdict: 'error',
      reason: expect.stringContaining('"advance" must be a function'),
    });
  });

  test('that hangs or exits costs only its own result, and its log stays out of the document', async () => {
    const entry = (module, timeout) => ({ module, timeout, cases: ['uniform-acceleration'], resolutions: [8] });
    const { folder } = project(
      {
        solvers: { spins: entry('a.mjs', 1), exits: entry('b.mjs'), logs: entry('c.mjs') },
        suites: { ours: { solvers: ['spins', 'exits', 'logs'] } },
      },
      {
        'a.mjs': pluginSource('for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);'),
        'b.mjs': pluginSource('process.exit(0);'),
        'c.mjs': `console.log('loaded');\n${pluginSource("console.log('step');")}`,
      },
    );
    const { status, stdout } = await boltzmark('verify --suite ours --jobs 1 --json -', { cwd: folder });
    expect(status).toBe(1);
    expect(JSON.parse(stdout).results).toMatchObject([
      { verdict: 'error', reason: expect.stringContaining('timed out after 1 s') },
      { verdict: 'error', reason: expect.stringContaining('process.exit(0)') },
      { verdict: 'pass' },
    ]);
  });
});

test.each([
  ['export default {};', '"setUp" must be a function'],
  ['export default { setUp: () => ({ resolutions: [32, 16] }) };', '"resolutions" must be ascending'],
  ['export default { setUp: () => missing };', 'setUp() of a.mjs failed: missing is not defined'],
])('a case of the wrong shape is refused: %s', async (source, message) => {
  await expect(project({ cases: { mine: { module: 'a.mjs' } } }, { 'a.mjs': source }).load()).rejects.toThrow(message);
});

describe('init', () => {
  test('writes a starter that passes, and that alone runs by default', async () => {
    const [, config] = init({ folder: join(scratchFolder(), 'new') });
    const { results } = await verify({ catalogue: await loadConfig(config), resolutions: [16, 24], jobs: 0 });
    expect(results.map(({ solver, verdict }) => `${solver} ${verdict}`)).toEqual(Array(3).fill('mine pass'));
  });

  test('overwrites nothing, and then writes nothing', () => {
    const { folder } = project('# ours');
    expect(() => init({ folder })).toThrow('already exists');
    expect(readFileSync(join(folder, 'boltzmark.config.yaml'), 'utf8')).toBe('# ours');
    expect(readdirSync(folder)).not.toContain('my-solver.mjs');
  });
});

describe('the vitest helper', () => {
  testSolver('bgk:tau=0.7', {
    cases: ['shear-wave'],
    resolutions: [16, 32],
    engine: 'wasm',
    jobs: 0,
    properties: false,
  });

  test('throws for a failure, and for a document in which nothing ran', async () => {
    const wrong = await runPlugin(pluginSource('problem.force.acceleration[0] *= 2;'));
    expect(() => expectToPass(wrong)).toThrow('mine on uniform-acceleration: fail: velocity.relL2 is 1');
    expect(() => expectToPass({ ...wrong, results: [] })).toThrow('nothing ran');
  });
});
