import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowsOf } from '../../../solvers/kernel/footprint.js';
import { createGrid, spansOf } from '../../../solvers/kernel/grid.js';
import { tile } from '../../../solvers/kernel/tiling.js';
import { problemsFor, runFlow, runStencil, stencilWork } from '../../support/random-kernels.js';

const WASM = { engine: 'wasm' };

it('gives the same bits in tiles as pass by pass, for any stencil, holes and links', async () => {
  const agrees = async (work) => {
    expect(await runStencil(work, WASM, true)).toBe(await runStencil(work, WASM, false));
  };
  await fc.assert(fc.asyncProperty(stencilWork, agrees), { seed: 7, numRuns: 20 });
});

it('streams to the same bits in tiles, from either parity, with walls and periodic sides', async () => {
  const { solver, problems } = problemsFor(
    'bgk',
    16,
    ({ physics, forced, walls, movingWalls }) =>
      physics.kind === 'incompressible' && !forced && (walls === 'none' || movingWalls),
  );
  expect(problems).toHaveLength(6);
  for (const problem of problems) {
    const run = (cacheBytes) => runFlow(solver, problem, 16, { ...WASM, cacheBytes }, [1, 24, 45]);
    expect(await run(2 ** 10)).toEqual(await run(Number.POSITIVE_INFINITY));
  }
});

it('takes each plane through all its steps while the planes far ahead are still untouched', () => {
  const grid = createGrid([8, 30, 30], 1, [false, false, false]);
  const spans = spansOf(grid);
  const neighbours = [0, ...grid.strides, ...grid.strides.map((stride) => -stride)];
  const passes = [0, 1].map((id) => ({
    work: { id, parts: 900 },
    spans,
    addresses: { loads: neighbours.map((offset) => id * grid.length + offset), stores: [(1 - id) * grid.length] },
  }));
  const lanes = tile(passes, rowsOf(grid, 2), { width: 16, thickness: 1, rounds: 2, waves: 1 });
  const rows = lanes.flat().flatMap(({ from, to }) => Array.from({ length: to - from }, (_, index) => from + index));
  expect(lanes).toHaveLength(2);
  expect(rows).toHaveLength(4 * 900);
  // Four steps of a stencil of reach 1 lean over three more planes and rows.
  const untilFirstIsDone = rows.slice(0, rows.lastIndexOf(0));
  expect(Math.max(...untilFirstIsDone.map((row) => Math.floor(row / 30)))).toBe(3);
  expect(Math.max(...untilFirstIsDone.map((row) => row % 30))).toBe(14);
});
