import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN, PERIODIC, resolveSolver } from '../../../harness/index.js';
import { plainD2Q9 } from '../../support/plain-d2q9.js';

const small = (size) => fc.integer({ min: -100, max: 100 }).map((value) => (value * size) / 100);
const flows = fc.record({
  nx: fc.integer({ min: 2, max: 11 }),
  ny: fc.integer({ min: 2, max: 9 }),
  tau: fc.constantFrom(0.6, 0.8, 1, 1.7),
  lid: small(0.1),
  ax: small(1e-3),
  ay: small(1e-3),
  sideWalls: fc.boolean(),
  steps: fc.integer({ min: 1, max: 70 }),
  lattice: fc.constantFrom('D2Q9', 'D3Q19', 'D3Q27'),
});

it('the compiled step equals a plain loop over directions, and 3-D lattices project onto it', async () => {
  const agrees = async (flow) => {
    const { nx, ny, tau, lid, ax, ay, sideWalls, steps, lattice } = flow;
    const wall = { kind: 'wall' };
    const problem = {
      physics: { kind: 'incompressible', density: 1, viscosity: (tau - 0.5) / 3 },
      domain: { dimensions: 2, origin: [0, 0, 0], size: [nx, ny, 1], unitLength: ny, uniform: [false, false, true] },
      boundaries: [sideWalls ? [wall, wall] : PERIODIC, [wall, { ...wall, velocity: [lid, 0, 0] }], PERIODIC],
      force: { acceleration: [ax, ay, 0] },
      initial: () => ({}),
      schedule: { kind: 'transient', endTime: steps },
      scales: { speed: 0.1 },
    };
    const simulation = await resolveSolver(BUILT_IN, `bgk:tau=${tau},lattice=${lattice}`).start(problem, ny, {
      engine: 'wasm',
    });
    const { fields } = await simulation.advance(steps);
    const plain = plainD2Q9(flow);
    for (let step = 0; step < steps; step++) plain.step();
    const gaps = Array.from({ length: nx * ny }, (_, node) =>
      [...plain.moments(node)].map((value, index) => Math.abs(value - fields[['density', 'ux', 'uy'][index]][node])),
    );
    expect(simulation.steps).toBe(steps);
    expect(Math.max(...gaps.flat())).toBeLessThan(1e-13);
  };
  await fc.assert(fc.asyncProperty(flows, agrees), { seed: 2, numRuns: 20 });
});
