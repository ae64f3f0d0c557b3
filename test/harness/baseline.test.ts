import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  applyBaseline,
  extendCatalogue,
  findSchemaViolation,
  readBaseline,
  updateBaseline,
  verify,
  writeBaseline,
} from '../../harness/index.js';
import { boltzmark, ROOT, scratchFolder } from '../support/cli.js';
import { fakeSolver, verifyFake } from '../support/fake-solver.js';

const EMPTY = { entries: [] };
const run = (error, options = {}, selection = {}) =>
  verifyFake(fakeSolver('shear-wave', error, options), 'shear-wave', selection);
const recorded = async (error) => updateBaseline(EMPTY, await run(error)).baseline;
const second = (constant) => (n) => constant / n ** 2;

async function gated(before, after, options, selection) {
  const document = applyBaseline(await run(after, options, selection), await recorded(before));
  expect(findSchemaViolation(document)).toBeUndefined();
  return document.results[0];
}

describe('the regression gate', () => {
  it('passes within the margin, and beyond it shows old, new and the change', async () => {
    expect((await gated(second(1), second(1.04))).verdict).toBe('pass');
    expect(await gated(second(1), second(1.2))).toMatchObject({
      verdict: 'fail',
      reason: expect.stringContaining('at resolution 64 was 2.44e-4 and is 2.93e-4 (+20.0%'),
    });
  });

  it('fails an order that falls while the errors shrink', async () => {
    expect((await gated(second(1), (n) => 0.5 / n ** 1.85)).reason).toBe(
      'regression: the order of velocity.relL2 was 2.00 and is 1.85 (-0.15; -0.05 is allowed)',
    );
  });

  it('reports an improvement', async () => {
    expect(await gated(second(1), second(0.5))).toMatchObject({
      verdict: 'pass',
      notes: expect.arrayContaining([expect.stringMatching(/^improved: .*-50.0%/)]),
    });
  });

  it('does not flap at round-off, but sees exactness lost', async () => {
    expect(
      (
        await gated(
          () => 1e-16,
          () => 9e-11,
        )
      ).verdict,
    ).toBe('pass');
    expect((await gated(() => 1e-16, second(1e-3))).reason).toMatch(/was exact and is .*no longer exact/);
  });

  it('never excuses a wrong answer', async () => {
    const wrong = await run(() => 0.1);
    const forged = updateBaseline(EMPTY, { ...wrong, results: [{ ...wrong.results[0], verdict: 'pass' }] }).baseline;
    expect(applyBaseline(wrong, forged).results[0].verdict).toBe('fail');
  });

  it('fails an entry that was selected and did not run', async () => {
    expect(await gated(second(1), second(1), { supports: () => 'not today' })).toMatchObject({
      verdict: 'fail',
      reason: expect.stringMatching(/did not run: not today/),
    });
    const selection = {
      catalogue: { ...extendCatalogue({}), solvers: extendCatalogue({}).solvers.slice(0, 1) },
      cases: ['shear-wave'],
    };
    const { results } = applyBaseline(await verify(selection), await recorded(second(1)));
    expect(results.map(({ solver, verdict }) => [solver, verdict])).toEqual([
      ['bgk', 'pass'],
      ['fake', 'fail'],
    ]);
  });

  it('misses an entry of a suite in that suite and the larger ones only', () => {
    const baseline = {
      entries: [{ solver: 'gone', case: 'couette', parameters: {}, suite: 'standard', errors: { e: { 8: 1 } } }],
    };
    const missed = (selected) => applyBaseline({ schemaVersion: 1, results: [], selected }, baseline).results.length;
    expect(
      [{ suite: 'quick' }, { suite: 'standard' }, { suite: 'full' }, { suite: 'full', solvers: ['other'] }].map(missed),
    ).toEqual([0, 1, 1, 0]);
  });

  it('compares only the resolutions that were asked for', async () => {
    expect(
      (await gated(second(1), second(1), {}, { resolutions: [16, 32] })).checks.filter(
        ({ gate }) => gate === 'regression',
      ),
    ).toHaveLength(2);
  });
});

describe('updating', () => {
  it('keeps other entries, and never blesses a failure', async () => {
    const before = updateBaseline(
      await recorded(second(1)),
      await verify({ solvers: ['trt'], cases: ['couette'], jobs: 0 }),
    ).baseline;
    const after = updateBaseline(before, await run(() => 0.1));
    expect(before.entries.map(({ solver }) => solver)).toEqual(['fake', 'trt']);
    expect([after.baseline, after.refused.length]).toEqual([before, 1]);
  });

  it('writes the same bytes whatever the order, and reads them back', async () => {
    const path = join(scratchFolder(), 'baseline.json');
    const { entries } = updateBaseline(
      EMPTY,
      await verify({ solvers: ['trt', 'bgk'], cases: ['shear-wave', 'couette'], jobs: 0 }),
    ).baseline;
    const written = (list) => writeBaseline(path, { entries: list }) ?? readFileSync(path, 'utf8');
    expect(written(entries)).toBe(written(entries.toReversed()));
    expect(readBaseline(path).entries).toEqual(expect.arrayContaining(entries));
  });
});

it('opens a baseline of format 1', async () => {
  const baseline = readBaseline(join(ROOT, 'test/fixtures/v1.baseline.json'));
  const [result] = applyBaseline(await verify({ solvers: ['bgk'], cases: ['poiseuille'], jobs: 0 }), baseline).results;
  expect(result.checks.filter(({ gate }) => gate === 'regression').map(({ verdict }) => verdict)).toEqual(
    Array(4).fill('pass'),
  );
});

it.each([
  ['{ "baselineVersion": 1,\n "entries": [', /line 2: not valid JSON: the file is cut short/],
  ['{ "baselineVersion": 2, "entries": [] }', /newer than this boltzmark reads/],
  ['{ "baselineVersion": 1, "entries": [{}] }', /entries\/0 must have required property/],
])('refuses the baseline %j and leaves it untouched', async (text, message) => {
  const path = join(scratchFolder(), 'baseline.json');
  writeFileSync(path, text);
  expect(await boltzmark(`verify --case couette --baseline ${path} --update-baseline`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(path, 'utf8')).toBe(text);
});

it('replays a regression with its baseline', async () => {
  const path = join(scratchFolder(), 'baseline.json');
  const command = `converge --solver bgk --case poiseuille --resolutions 8,16 --jobs 1 --baseline ${path}`;
  await boltzmark(`${command} --update-baseline`);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/"16": [\d.e-]+/, '"16": 1e-4'));
  const { status, stdout } = await boltzmark(`${command} --json`);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).results[0].replay.slice(-2)).toEqual(['--baseline', path]);
});
