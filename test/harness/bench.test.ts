import { describe, expect, it } from 'vitest';
import { boxFor } from '../../harness/bench/box.js';
import { medianRatio, race } from '../../harness/bench/race.js';
import { BUILT_IN, extendCatalogue, resolveSolver } from '../../harness/catalogue.js';
import { bench } from '../../harness/commands/bench.js';
import { UsageError } from '../../harness/usage-error.js';
import { renderTerminal } from '../../reports/terminal/render.js';
import { findSchemaViolation } from '../../reports/validate.js';

const BRIEF = { solvers: ['bgk'], sizes: ['12x10'], engines: ['wasm'], seconds: 0.001 };
const bgk = resolveSolver(BUILT_IN, 'bgk');

it('gives a result document with one result for each point of the sweep', async () => {
  const document = await bench({ ...BRIEF, solvers: ['bgk', 'trt:lattice=D2Q9'], sizes: ['12x10', '6x5x4'] });
  expect(await findSchemaViolation(document)).toBeUndefined();
  expect(document.results.map(({ verdict, runs }) => [verdict, runs[0]?.nodes, runs[0]?.details.box])).toEqual([
    ['pass', 120, 'cavity'],
    ['pass', 120, 'cavity'],
    ['pass', 120, 'cavity'],
    ['unsupported', undefined, undefined],
  ]);
  const { metrics } = document.results[0].runs[0];
  expect(Object.keys(metrics)).toEqual(['mlups', 'mlupsSpread', 'bytesPerNode', 'memoryLimitMlups', 'memoryShare']);
  expect(document.mlups).toBe(metrics.mlups);
  expect(metrics.bytesPerNode).toBeGreaterThan(9 * 8);
  expect(document.results[3].reason).toBe('D2Q9 has only two dimensions');
  expect(renderTerminal(document)).toMatch(/6x5x4 +│ cavity +│ wasm/);
});

it('takes a periodic box for a solver without walls, and a line for a side of one cell', () => {
  const wallFree = { ...bgk, supports: ({ boundaries }) => boundaries[1][0].kind === 'periodic' || 'no walls' };
  expect(boxFor(wallFree, [8, 8]).name).toBe('periodic');
  expect(boxFor(bgk, [1, 8]).problem.domain.uniform).toEqual([true, false, true]);
});

describe('gives no headline speed for a solver that', () => {
  const scaleDensity = (factor) => async (simulation, time) => {
    const snapshot = await simulation.advance(time);
    const density = snapshot.fields.density.map((value) => (time > 0 ? factor * value : value));
    return { ...snapshot, fields: { ...snapshot.fields, density } };
  };
  it.each([
    ['stands still', (simulation) => simulation.advance(0), 'fail', 'flowChange is 0'],
    ['loses mass', scaleDensity(0.9), 'fail', 'massDrift is 0.1'],
    ['blows up', scaleDensity(Number.NaN), 'diverged', 'density is NaN'],
  ])('%s', async (_, advance, verdict, reason) => {
    const start = async (...given) => {
      const simulation = await bgk.start(...given);
      return { advance: (time) => advance(simulation, time) };
    };
    const catalogue = extendCatalogue({ solvers: { faulty: { ...bgk, start } } });
    const { mlups, results } = await bench({ ...BRIEF, catalogue, solvers: ['faulty'] });
    expect([mlups, results[0].verdict]).toEqual([undefined, verdict]);
    expect(results[0].reason).toContain(reason);
  });
});

it.each([
  [{ sizes: ['128'] }, 'such as 256x256'],
  [{ sizes: ['0x8'] }, 'must have 1 to'],
  [{ sizes: ['99999x99999x99999'] }, 'of memory'],
  [{ sizes: [] }, 'needs a solver and a size'],
  [{ threads: [0] }, 'threads must be at least 1'],
  [{ engines: ['gpu'] }, 'gpu'],
  [{ seconds: 0 }, 'seconds must be positive'],
])('refuses %j', async (options, message) => {
  const error = await bench({ ...BRIEF, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

it('times contestants in turn, and compares them within each round', async () => {
  const turns = [];
  const contestant = (name) => () => (turns.at(-1) === name ? 1 : turns.push(name));
  const onRound = () => turns.push(' ');
  const rates = await race([contestant('a'), contestant('b')], { seconds: 1e-6, rounds: 8, onRound });
  expect(new Set(turns.join('').trim().split(' '))).toEqual(new Set(['ab', 'ba']));
  expect(rates.map(({ length }) => length)).toEqual([8, 8]);
  expect(medianRatio([2, 30, 4], [1, 10, 8])).toBe(2);
});
