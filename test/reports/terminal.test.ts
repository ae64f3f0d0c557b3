import { expect, it } from 'vitest';
import { compareResults, renderTerminal } from '../../harness/index.js';

const resultOf = (solver, errors, status = 'converging') => ({
  solver,
  case: 'c',
  verdict: 'pass',
  headline: 'e',
  runs: errors.map((e, level) => ({
    resolution: 2 ** level,
    metrics: { e },
    nodes: 4 ** level,
    steps: 4 ** level,
    seconds: level === errors.length - 1 ? 16 ** level : 99,
  })),
  convergence: { e: { pairs: [], fit: null, status } },
  checks: [],
  diagnosis: [],
});

it('finds the time to a common error from the work of each level', () => {
  const results = [
    resultOf('coarse', [0.16, 0.04, 0.01]),
    resultOf('fine', [0.02, 0.005, 0.00125]),
    resultOf('exact', [0, 0], 'exact'),
    { ...resultOf('stuck', [0.3, 0.3], 'stalled'), verdict: 'fail' },
  ];
  const { error, rows } = compareResults(results);
  expect(error).toBe(0.01);
  expect(rows.map(({ solver, secondsToError }) => [solver, secondsToError])).toEqual([
    ['exact', 1],
    ['fine', expect.closeTo(4)],
    ['coarse', expect.closeTo(256)],
    ['stuck', null],
  ]);
  expect(compareResults(results.slice(0, 1), 0.0025).rows).toEqual([
    { solver: 'coarse', secondsToError: expect.closeTo(4096), extrapolated: true },
  ]);
});

it("shows a solver's control codes as text, and quotes its replay command", () => {
  const hostile = {
    ...resultOf('a\u001b[2Jb', [1]),
    verdict: 'error',
    reason: 'bell\u0007',
    replay: ['boltzmark', "it's; rm"],
  };
  const text = renderTerminal({ schemaVersion: 1, results: [hostile, resultOf('b', [1])] });
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(text).toContain(`replay: boltzmark 'it'\\''s; rm'`);
});

it('says a remark once for all that share it, and ends with the failures and the tally', () => {
  const noted = Array.from({ length: 30 }, (_, index) => ({
    ...resultOf(`s${index}`, [0.1]),
    notes: [`the order was not checked below ${index}`],
  }));
  const results = [{ ...resultOf('bad', [0.1]), verdict: 'fail', reason: 'too large' }, ...noted];
  const leftOut = [{ solver: 'slow', case: 'c', seconds: 20 }];
  const text = renderTerminal({ schemaVersion: 1, results, leftOut });
  expect(text.match(/was not checked/g)).toHaveLength(1);
  expect(text).toMatch(/Too costly .* slow on c\n/);
  expect(text).toMatch(/s0 on c, s1 on c and 28 more\n.*\nfail: bad on c\n {2}too large\n30 pass, 1 fail\n$/);
});

it('brackets an order that no gate holds', () => {
  const stalled = { ...resultOf('s', [0.1, 0.1]), convergence: { e: { pairs: [0.25], fit: 0.25, status: 'stalled' } } };
  const gated = { ...stalled, checks: [{ name: 'e.order', value: 0.25, min: 0.2, verdict: 'pass' }] };
  expect(renderTerminal({ schemaVersion: 1, results: [stalled, gated] }).match(/\S*0\.25\S*/g)).toEqual([
    '(0.25)',
    '0.25',
  ]);
});
