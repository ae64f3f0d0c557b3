import { expect, it } from 'vitest';
import { BUILT_IN, resolveSolver } from '../../harness/catalogue.js';
import { checkSolver } from '../../harness/properties/check-solver.js';
import { trialChooser } from '../../harness/properties/coverage.js';
import { cellsOf, SHAPES } from '../../harness/properties/shapes.js';

const liquids = SHAPES.filter(({ physics }) => ['incompressible', 'isothermal'].includes(physics.kind));

it.each([1, 2, -3, 2 ** 32])('five trials meet every kind of wall, dimension, fluid and force (seed %i)', (seed) => {
  const shapes = trialChooser(seed)(liquids, 5).map(({ shape }) => shape);
  const kinds = (trait) => new Set(shapes.map(trait)).size;
  expect(kinds(({ walls, movingWalls }) => `${walls} ${movingWalls}`)).toBe(5);
  expect(['dimensions', 'physics', 'forced'].map((name) => kinds((shape) => shape[name]))).toEqual([2, 2, 2]);
});

it('draws new flows for each trial and each seed, and the same ones for the same seed', () => {
  const flows = (seed) => trialChooser(seed)([liquids[0]], 4).map(({ numbers }) => numbers.join());
  expect(new Set([...flows(1), ...flows(2)]).size).toBe(8);
  expect(flows(1)).toEqual(flows(1));
});

it('runs a flow once for all the properties that are measured on it', async () => {
  const bgk = resolveSolver(BUILT_IN, 'bgk');
  let runs = 0;
  const counted = {
    ...bgk,
    guarantees: { conserves: ['mass', 'momentum'] },
    supports: (problem, resolution) => (problem.force ? 'a force' : bgk.supports(problem, resolution)),
    start(...given) {
      runs++;
      return bgk.start(...given);
    },
  };
  const { checks } = await checkSolver(counted, { seed: 1, trials: 2 }, { engine: 'wasm' });
  expect(checks.map(({ reason }) => reason)).toEqual(['the worst of 2 trials', 'the worst of 2 trials']);
  expect(runs).toBe(2);
});

it('has boxes in which repeating one diagonal shift reaches every even shift', () => {
  const cells = cellsOf({ dimensions: 3 });
  const reached = Array.from({ length: 1000 }, (_, turns) => cells.map((count) => (2 * turns) % count).join());
  expect(reached).toEqual(expect.arrayContaining(['2,0,0', '0,2,0', '0,0,2']));
});
