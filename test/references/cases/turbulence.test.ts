import { expect, test } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { seriesAt } from '../../../references/measures/series.js';
import { pointOf, VELOCITY_FIELDS } from '../../../references/problem.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';

test('the decaying Couette flow solves the diffusion equation between its walls', () => {
  const parameters = { height: 3, bottom: -1, viscosity: 0.7, wallSpeed: -2, modeRatio: 0.4 };
  const { exact, problem } = resolveCase(BUILT_IN, 'couette-decay', parameters).study;
  const u = (y: number, t: number): number => exact?.([0, y, 0], t).ux ?? NaN;
  const [y, t, h] = [0.2, 0.6, 1e-4];
  expect((u(y, t + h) - u(y, t - h)) / (2 * h)).toBeCloseTo(
    (0.7 * (u(y + h, t) - 2 * u(y, t) + u(y - h, t))) / h ** 2,
    6,
  );
  expect([u(-1, t), u(2, t), problem.initial([0, 0.5, 0]).ux]).toEqual(
    [0, -2, -1.8].map((value) => expect.closeTo(value, 12)),
  );
});

const vortex = resolveCase(BUILT_IN, 'taylor-green-3d').study;

test('the Taylor-Green table balances its energy', () => {
  const table = vortex.table?.() as Record<string, number[]>;
  table.t.slice(1, -1).forEach((t, index) => {
    const rate = (seriesAt(table, 'energy', t - 1e-3) - seriesAt(table, 'energy', t + 1e-3)) / 2e-3;
    expect(Math.abs(rate / table.dissipation[index + 1] - 1)).toBeLessThan(1e-3);
    expect(table.enstrophy[index + 1] / 800 / table.dissipation[index + 1]).toBeCloseTo(1, 4);
  });
});

test('the Taylor-Green vortex starts with the energy and the enstrophy of its table', () => {
  const empty = { ...geometryOf(uniformMesh(vortex.problem, 16)), time: 0, fields: {} };
  const component = (name: (typeof VELOCITY_FIELDS)[number]) =>
    empty.weights.map((_, point) => vortex.problem.initial(pointOf(empty, point))[name] ?? 0);
  const fields = Object.fromEntries(VELOCITY_FIELDS.map((name) => [name, component(name)]));
  expect(vortex.observe?.({ ...empty, fields })).toEqual({
    energy: expect.closeTo(0.125, 12),
    enstrophy: expect.closeTo(0.375, 4),
    dissipation: expect.closeTo(0.75 / 1600, 7),
  });
});
