// The D2Q9 BGK step on a 256^2 cavity, walls included: the WebAssembly kernel against a plain JavaScript loop.
import { BUILT_IN, resolveCase, resolveSolver } from '../dist/harness/index.js';
import { plainD2Q9 } from '../test/support/plain-d2q9.js';
import { againstPlain } from './against-plain.js';

const SIDE = 256;

const { problem } = resolveCase(BUILT_IN, 'lid-cavity', { reynolds: 1000 }).study;
const solver = resolveSolver(BUILT_IN, 'bgk');
const { timeStep, spacing, details } = solver.plan(problem, SIDE);
const simulation = await solver.start(problem, SIDE, { engine: 'wasm' });
const plain = plainD2Q9({ nx: SIDE, ny: SIDE, tau: details.tau, lid: timeStep / spacing });

await againstPlain({ plain, simulation, timeStep, nodes: SIDE ** 2, steps: { plain: 16, kernel: 512 } });
