import { describe, expect, it } from 'vitest';
import { BUILT_IN, listPapers, resolveSolver } from '../../harness/index.js';
import { experimentsOf } from '../../harness/papers/experiment.js';
import { checkClaim } from '../../harness/papers/experiment-jobs.js';
import { statusOf } from '../../harness/papers/status.js';

describe('a claim', () => {
  const claim = {
    id: 'c',
    statement: 's',
    origin: 'paper',
    experiment: 'e',
    basis: 'b',
    expected: { value: 100, relative: 0.01 },
  };

  it('has the status of its measurement, whatever its file says', () => {
    expect(
      [100.9, 101.1, undefined].map(
        (measured) => statusOf('p', { ...claim, cause: 'listed as differing' }, measured).status,
      ),
    ).toEqual(['reproduced', 'differs', 'not-run']);
  });

  it('fails when it misses unexpectedly, reproduces unexpectedly, or is not measured', () => {
    const verdicts = (tested) => [100, 110, Number.NaN, undefined].map((value) => checkClaim(tested, value).verdict);
    expect(verdicts(claim)).toEqual(['pass', 'fail', 'fail', 'fail']);
    expect(verdicts({ ...claim, cause: 'a misprint' })).toEqual(['fail', 'expected-failure', 'fail', 'fail']);
  });
});

it.each(listPapers())('$id is accounted for', async ({ id, claims, solvers }) => {
  const tested = claims.filter((claim) => claim.experiment);
  expect(new Set(claims.map((claim) => claim.id)).size).toBe(claims.length);
  expect(Object.keys(await experimentsOf(id)).sort()).toEqual(
    [...new Set(tested.map(({ experiment }) => experiment))].sort(),
  );
  expect(
    tested.filter(({ status, cause }) => status !== (cause ? 'differs' : 'reproduced')).map((claim) => claim.id),
  ).toEqual([]);
  expect(tested.some(({ status, origin }) => status === 'reproduced' && origin === 'paper')).toBe(true);
  for (const solver of solvers) expect(resolveSolver(BUILT_IN, solver).order.bulk).toBeGreaterThanOrEqual(0);
});
