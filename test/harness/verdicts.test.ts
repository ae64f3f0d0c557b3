import { describe, expect, it } from 'vitest';
import { exitStatusOf, findSchemaViolation } from '../../harness/index.js';
import { fakeSolver, verifyFake } from '../support/fake-solver.js';
import { refine } from '../support/run.js';

async function judged(caseId, error, options = {}, selection = {}) {
  const document = await verifyFake(fakeSolver(caseId, error, options), caseId, selection);
  expect(findSchemaViolation(document)).toBeUndefined();
  const [result] = document.results;
  return {
    ...result,
    status: exitStatusOf(document),
    failed: result.checks.filter(({ verdict }) => verdict === 'fail').map(({ gate }) => gate),
  };
}

const secondOrder = (n) => 1 / n ** 2;
const withFields = (fields) => ({ alter: (snapshot) => ({ ...snapshot, fields: fields(snapshot) }) });

describe('the gates', () => {
  it.each([
    ['second order', secondOrder, []],
    ['faster than claimed', (n) => 10 / n ** 4, []],
    ['exact', () => 0, []],
    ['second order, with a large next term', (n) => 1 / n ** 2 - 10 / n ** 3, []],
    ['first order, and still rising', (n) => 0.01 / n - 0.15 / n ** 2, ['order']],
    ['first order, however small', (n) => 1e-3 / n, ['order']],
    ['a small error that stays', (n) => 3e-4 + 1 / n ** 2, ['order']],
    ['second order with a huge constant', (n) => 200 / n ** 2, ['accuracy']],
    ['2% off', () => 0.02, ['accuracy', 'order']],
  ])('judge an error that is %s', async (_, error, failed) => {
    expect(await judged('shear-wave', error)).toMatchObject({
      failed,
      verdict: failed.length ? 'fail' : 'pass',
      status: failed.length ? 1 : 0,
    });
  });

  it('hold a solver to its wall order only where there are walls', async () => {
    const order = { bulk: 2, wall: 1 };
    expect((await judged('poiseuille', (n) => 0.1 / n, { order })).verdict).toBe('pass');
    expect((await judged('shear-wave', (n) => 0.1 / n, { order })).verdict).toBe('fail');
  });

  it.each([
    ['half a step ahead', (n) => 2 / n ** 2, 'pass'],
    ['half a step behind', (n) => -2 / n ** 2, 'fail'],
    ['0.2% too strong', () => 0.002, 'fail'],
  ])('judge a uniform force that is %s', async (_, error, verdict) => {
    expect((await judged('uniform-acceleration', error)).verdict).toBe(verdict);
  });

  it('see float32 rounding as exact', async () => {
    const alter = (snapshot) => ({ ...snapshot, precision: 6e-8, fields: { ux: snapshot.fields.ux.map(Math.fround) } });
    expect((await judged('shear-wave', () => 0, { alter })).convergence['velocity.relL2'].status).toBe('exact');
  });

  it('say what they could not check', async () => {
    const { verdict, notes } = await judged('taylor-green', secondOrder, {}, { resolutions: [32] });
    expect(verdict).toBe('pass');
    expect(notes.join()).toMatch(/needs two resolutions.*pressure.relL2 was not checked/);
  });
});

describe('nothing passes by default', () => {
  it.each([
    ['NaN', withFields(({ fields }) => ({ ux: fields.ux.with(3, Number.NaN) })), 'diverged', /ux is NaN at/],
    [
      'a negative density',
      withFields(({ fields }) => ({ ...fields, density: fields.ux.map(() => -1) })),
      'diverged',
      /density is -1/,
    ],
    ['an empty field', withFields(() => ({})), 'error', /empty field/],
    ['a short field', withFields(({ fields }) => ({ ux: fields.ux.slice(1) })), 'error', /values of ux for/],
    [
      'no field that is checked',
      withFields(({ fields }) => ({ temperature: fields.ux })),
      'error',
      /nothing could be checked/,
    ],
    ['the wrong time', { alter: (snapshot) => ({ ...snapshot, time: 0 }) }, 'error', /stopped at t = 0/],
    ['a crash', { start: () => Promise.reject(new Error('out of cheese')) }, 'error', /out of cheese/],
  ])('%s', async (_, options, verdict, reason) => {
    expect(await judged('shear-wave', secondOrder, options)).toMatchObject({
      verdict,
      reason: expect.stringMatching(reason),
      status: 1,
    });
  });

  it('a flow that never settles', async () => {
    const restless = withFields(({ fields, time }) => ({ ux: fields.ux.map((u) => u * (1 + 1e-5 * Math.sin(time))) }));
    expect(await judged('poiseuille', secondOrder, restless)).toMatchObject({
      verdict: 'fail',
      reason: expect.stringMatching(/no steady state/),
    });
  });

  it('a solver that supports nothing', async () => {
    expect(await judged('poiseuille', secondOrder, { supports: () => 'no walls' })).toMatchObject({
      verdict: 'unsupported',
      reason: 'no walls',
      status: 2,
    });
  });
});

describe('a known failure', () => {
  const knownFailure = () => ({ gates: ['order'], reason: 'upwinding' });

  it('is expected, with its cause', async () => {
    expect(await judged('shear-wave', (n) => 1e-3 / n, { knownFailure })).toMatchObject({
      verdict: 'expected-failure',
      reason: 'upwinding',
      status: 0,
    });
  });

  it('fails if it passes, and excuses no other gate', async () => {
    expect((await judged('shear-wave', secondOrder, { knownFailure })).reason).toMatch(/passed, but is known to fail/);
    expect(await judged('shear-wave', () => 0.1, { knownFailure })).toMatchObject({
      verdict: 'fail',
      failed: ['accuracy'],
    });
  });
});

it('a solver is told nothing of the case or its reference', async () => {
  const seen = [];
  const inner = fakeSolver('poiseuille', secondOrder);
  await verifyFake({ ...inner, start: (...args) => seen.push(args) && inner.start(...args) }, 'poiseuille', {
    resolutions: [8],
  });
  expect(JSON.stringify(seen, (_, value) => (typeof value === 'function' ? 'function' : value))).not.toMatch(
    /poiseuille|exact|reference/i,
  );
  expect(seen[0][0].initial([0, 0.5, 0])).toEqual({});
});

it('acoustic scaling is named, and is not failed for the Ma^2 that it keeps', async () => {
  const result = await refine('bgk:mach=0.1', 'drifting-taylor-green', [16, 32]);
  expect(result.runs.map(({ scaling, mach }) => [scaling, mach])).toEqual(
    Array(2).fill(['acoustic', expect.closeTo(0.1, 2)]),
  );
  expect(result.verdict).toBe('pass');
});
