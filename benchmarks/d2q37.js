// The D2Q37 step on a convecting layer of 128 x 64, walls included: the WebAssembly kernel against a plain JavaScript loop.
import { BUILT_IN, resolveCase, resolveSolver } from '../dist/harness/index.js';
import { plainD2Q37, R } from '../test/support/plain-d2q37.js';
import { againstPlain } from './against-plain.js';

const ROWS = 64;

const { problem } = resolveCase(BUILT_IN, 'compressible-onset', {}).study;
const solver = resolveSolver(BUILT_IN, 'd2q37');
const { timeStep, nodes, details } = solver.plan(problem, ROWS);
const plain = plainD2Q37({
  nx: 2 * ROWS,
  ny: ROWS,
  viscosity: details.tau - 0.5,
  force: [0, problem.force.acceleration[1] / (R * ROWS)],
  walls: problem.boundaries[1].map(({ temperature }) => ({ temperature, speed: 0 })),
  initial(x, y) {
    const { density, temperature } = problem.initial([(x + 0.5) / ROWS, (y + 0.5) / ROWS - 0.5, 0]);
    return { rho: density, ux: 0, uy: 0, T: temperature };
  },
});
const simulation = await solver.start(problem, ROWS, { engine: 'wasm' });

await againstPlain({ plain, simulation, timeStep, nodes, steps: { plain: 24, kernel: 256 } });
