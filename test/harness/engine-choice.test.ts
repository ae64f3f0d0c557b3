import { join } from 'node:path';
import { expect, it } from 'vitest';
import { boltzmark, scratchFolder } from '../support/cli.js';

const withoutCompiler = () => ({ env: { ...process.env, CC: join(scratchFolder(), 'no-cc') } });

it('falls back to WebAssembly where there is no compiler', async () => {
  const { status, stdout } = await boltzmark(
    'bench --solver bgk --size 16x16 --seconds 0.01 --json -',
    withoutCompiler(),
  );
  expect([status, JSON.parse(stdout).results[0].runs[0].engine]).toEqual([0, 'wasm']);
});

it('refuses the native engine there, before anything runs', async () => {
  const { status, stdout, stderr } = await boltzmark('verify --engine native', withoutCompiler());
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: the native engine cannot run: .*(no-cc" was not found|koffi is not installed)/);
});
