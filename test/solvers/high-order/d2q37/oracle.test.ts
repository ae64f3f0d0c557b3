import { expect, it } from 'vitest';
import { PERIODIC } from '../../../../references/problem.js';
import { SHIFTED_EQUILIBRIUM } from '../../../../solvers/high-order/d2q37/scheme.js';
import { gasSolver } from '../../../../solvers/high-order/d2q37/solver.js';
import { plainD2Q37, R } from '../../../support/plain-d2q37.js';

it('agrees with a plain loop over directions, under an oblique force between moving, heated walls', async () => {
  const [nx, ny, viscosity] = [7, 9, 0.2];
  const force = [4e-4, -1e-3];
  const walls = [
    { temperature: 1.1, speed: 0.03 },
    { temperature: 0.9, speed: -0.05 },
  ];
  // Only the density varies, so that both start in equilibrium.
  const initial = (x, y) => ({ rho: 1.3 + 0.05 * Math.sin((2 * Math.PI * x) / nx + y), ux: 0.02, uy: 0.01, T: 1.02 });
  const plain = plainD2Q37({ nx, ny, viscosity, force, walls, initial });
  const simulation = await gasSolver(SHIFTED_EQUILIBRIUM).start(
    {
      physics: { kind: 'gas', gamma: 2, gasConstant: 1, transport: { viscosity, prandtl: 1 } },
      domain: {
        dimensions: 2,
        origin: [0, 0, 0],
        size: [nx * R, ny * R, 1],
        unitLength: ny * R,
        uniform: [false, false, true],
      },
      boundaries: [
        PERIODIC,
        walls.map(({ temperature, speed }) => ({ kind: 'wall', temperature, velocity: [speed, 0, 0] })),
        PERIODIC,
      ],
      force: { acceleration: [...force, 0] },
      initial([x, y]) {
        const { rho, ux, uy, T } = initial(x / R - 0.5, y / R - 0.5);
        return { density: rho, pressure: rho * T, ux, uy };
      },
      schedule: { kind: 'transient', endTime: 41 },
      scales: { speed: 0.05, temperature: [0.9, 1.1] },
    },
    ny,
    { engine: 'wasm' },
  );
  for (let step = 1; step <= 41; step++) {
    plain.step();
    if (step < 40) continue;
    const { fields } = await simulation.advance(step);
    for (let point = 0; point < nx * ny; point++) {
      for (const [name, value] of Object.entries(plain.fields(point % nx, Math.floor(point / nx))))
        expect(fields[name][point], `${name} at step ${step}`).toBeCloseTo(value, 12);
    }
  }
  await simulation.dispose?.();
});
