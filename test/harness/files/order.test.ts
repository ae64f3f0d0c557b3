import { expect, test } from 'vitest';
import { type OrderOptions, order } from '../../../harness/commands/order.js';
import { findSchemaViolation } from '../../../reports/validate.js';
import { saver } from './writers.js';

async function ordered(table: string, options: Partial<OrderOptions> = {}) {
  const document = await order({ file: saver()('a.txt', table), ...options });
  expect(await findSchemaViolation(document)).toBeUndefined();
  return document.results[0];
}

test('errors give their order, from n or h, in any row order and at any ratio', async () => {
  for (const table of ['n error\n30 1\n10 9\n15 4', 'dx,L2\n0.3,9\n0.1,1\n0.2,4']) {
    const { convergence, verdict } = await ordered(table, { expect: 2 });
    expect([convergence.error.fit, verdict]).toEqual([expect.closeTo(2, 12), 'pass']);
    expect((await ordered(table, { expect: 3 })).verdict).toBe('fail');
  }
});

test('with no order expected, an error must still fall', async () => {
  expect((await ordered('n error\n10 1\n20 0.99')).verdict).toBe('fail');
  expect((await ordered('n error\n10 0\n20 0')).convergence.error.status).toBe('exact');
});

test('values give the limit and the GCI of Celik et al., Table 1', async () => {
  const { runs, convergence } = await ordered('18000 6.063\n8000 5.972\n4500 5.863', {
    columns: { n: 1, value: 2 },
    dimensions: 2,
  });
  expect(convergence.value.fit).toBeCloseTo(1.53, 2);
  expect(runs[2].metrics).toMatchObject({ extrapolated: expect.closeTo(6.1685, 4), fineGci: expect.closeTo(0.022, 3) });
});

test('values that run away fail', async () => {
  expect(await ordered('h value\n4 1\n2 2\n1 5')).toMatchObject({
    verdict: 'fail',
    convergence: { value: { status: 'growing' } },
  });
});

test.each([
  ['10 1\n20 0.2', 'no header'],
  ['n l1 l2\n10 1 1\n20 0.2 0.2', 'more than one column could be error'],
  ['n error\n10 1', 'from 2 to'],
  ['n error\n10 1\n10 0.2', 'comes twice'],
  ['n error\n10 1\n20 nan', 'row 2: error is NaN'],
  ['n error\n10 1\n20 -0.2', 'negative'],
  ['n;error\n256;4\n512;1\n1\u00a0024;0,2', 'line 4'],
])('%j is refused', async (table, cause) => {
  await expect(ordered(table)).rejects.toThrow(cause);
});
