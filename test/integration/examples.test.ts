// The examples, copied out and run as a user would. They need cc, python3, and the packages named in palabos/build.sh.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boltzmark, launch, ROOT, scratchFolder } from '../support/cli.js';

function copyOf(example) {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'examples', example), folder, { recursive: true });
  return folder;
}

async function build(cwd, program, ...args) {
  const { status, stderr } = await launch(program, args, { cwd }).done;
  expect(status, stderr).toBe(0);
}

function edit(path, from, to) {
  const text = readFileSync(path, 'utf8');
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
}

/** Every result passes, with its error at round-off or falling at second order. */
async function expectSecondOrder(cwd, selection, count) {
  const { status, stdout, stderr } = await boltzmark(`verify ${selection} --jobs 1 --json -`, { cwd });
  expect(status, stderr).toBe(0);
  const { results } = JSON.parse(stdout);
  expect(results.map(({ verdict }) => verdict)).toEqual(Array(count).fill('pass'));
  for (const { convergence } of results) {
    const { status, pairs } = convergence['velocity.relL2'];
    if (status !== 'exact') expect(pairs.at(-1)).toBeGreaterThan(1.9);
  }
}

test('the C solver', async () => {
  const folder = copyOf('c');
  await build(folder, 'cc', '-O2', '-o', 'lbm', 'lbm.c', '-lm');
  await expectSecondOrder(folder, '--solver c-lbm', 7);
});

test('the Python solver', () => expectSecondOrder(copyOf('python'), '--solver python-channel', 4));

test('the TypeScript plugin, with a part in a second file', async () => {
  const folder = copyOf('typescript');
  writeFileSync(join(folder, 'entry.ts'), "export { default } from './regularised.js';\n");
  edit(join(folder, 'boltzmark.config.yaml'), 'regularised.ts', 'entry.ts');
  await expectSecondOrder(folder, '--solver my-collision', 5);
});

test("a user's case and suite", () => expectSecondOrder(copyOf('own-case'), '--suite waves', 6));

test('Palabos', async () => {
  const folder = copyOf('palabos');
  await build(folder, 'sh', 'build.sh');
  await expectSecondOrder(folder, '--solver palabos', 2);
});

test('the starter of init passes, and fails with the fault that it suggests', async () => {
  const cwd = scratchFolder();
  expect((await boltzmark('init', { cwd })).status).toBe(0);
  await expectSecondOrder(cwd, '--suite ours', 3);
  edit(join(cwd, 'my-solver.mjs'), '(3 * viscosity', '(2 * viscosity');
  expect((await boltzmark('verify --resolutions 16,32 --jobs 1', { cwd })).status).toBe(1);
});

test('boltzmark/vitest passes the plugin, and fails it with a wrong rate', async () => {
  const cwd = copyOf('typescript');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/boltzmark'));
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(cwd, 'node_modules/vitest'));
  const vitest = (...args) =>
    launch(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], {
      cwd,
      env: { ...process.env, NO_COLOR: '1' },
    }).done;
  const right = await vitest();
  expect(right.status, right.stderr).toBe(0);
  expect(right.stdout).toMatch('4 passed');
  edit(join(cwd, 'regularised.ts'), '(1 - shear)', '(1 - 0.98 * shear)');
  const wrong = await vitest('-t', 'shear-wave');
  expect([wrong.status, wrong.stderr]).toEqual([1, expect.stringContaining('regularised on shear-wave: fail')]);
});
