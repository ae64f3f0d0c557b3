// The D2Q9 BGK step on a 256^2 cavity, walls included: the WebAssembly kernel against a plain JavaScript loop.
import { Bench } from 'tinybench';
import { BUILT_IN, resolveCase, resolveSolver } from '../dist/harness/index.js';
import { plainD2Q9 } from '../test/support/plain-d2q9.js';

const SIDE = 256;
const STEPS = { plain: 16, kernel: 512 };
const ROUNDS = 5;

const { problem } = resolveCase(BUILT_IN, 'lid-cavity', { reynolds: 1000 }).study;
const solver = resolveSolver(BUILT_IN, 'bgk');
const { timeStep, spacing, details } = solver.plan(problem, SIDE);
const simulation = await solver.start(problem, SIDE, { engine: 'wasm' });
const plain = plainD2Q9({ nx: SIDE, ny: SIDE, tau: details.tau, lid: timeStep / spacing });

// The two take turns, so that a change in the machine's speed touches both. The kernel's time includes a Snapshot.
const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  const bench = new Bench({ time: 400, iterations: 3, warmupIterations: 1, warmupTime: 100 })
    .add('plain', () => {
      for (let step = 0; step < STEPS.plain; step++) plain.step();
    })
    .add('kernel', () => simulation.advance((simulation.steps + STEPS.kernel) * timeStep), { async: true });
  const tasks = await bench.run();
  rounds.push(
    Object.fromEntries(tasks.map(({ name, result }) => [name, (SIDE ** 2 * STEPS[name]) / result.latency.p50 / 1000])),
  );
}
await simulation.dispose();

const ratios = rounds.map(({ plain, kernel }) => kernel / plain).sort((a, b) => a - b);
for (const { plain, kernel } of rounds)
  console.log(`plain JavaScript ${plain.toFixed(1)} MLUPS, WebAssembly ${kernel.toFixed(1)} MLUPS`);
console.log(
  `ratio ${ratios[ROUNDS >> 1].toFixed(1)} (median of ${ROUNDS}; ${ratios[0].toFixed(1)} to ${ratios.at(-1).toFixed(1)})`,
);
