import { expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../harness/index.js';
import { couetteStartup } from '../../references/exact/channels.js';
import { variant } from '../faults/variant.js';
import { fakeSolver, verifyFake } from '../support/fake-solver.js';

/** The diagnosis of a solver whose ux is `speed(y, time, n)` plus a second-order error. */
async function diagnosed(caseId, speed, selection = {}) {
  const alter = (snapshot, n) => ({
    ...snapshot,
    fields: { ux: snapshot.coordinates.y.map((y) => speed(y, snapshot.time, n) + 0.02 / n ** 2) },
  });
  const [result] = (
    await verifyFake(
      fakeSolver(caseId, () => 0, { alter }),
      caseId,
      selection,
    )
  ).results;
  expect(result.verdict).toBe('fail');
  expect(result.runs[0]).not.toHaveProperty('evidence');
  return result.diagnosis;
}
const exactAt = (caseId, parameters) => (y, time) =>
  resolveCase(BUILT_IN, caseId, parameters).study.exact([0, y, 0], time).ux;
const only = (quantity, measured, digits, more = {}) => [
  expect.objectContaining({ quantity, measured: expect.closeTo(measured, digits), ...more }),
];

it('measures a wrong viscosity, from one resolution or several', async () => {
  const speed = exactAt('shear-wave', { viscosity: 0.02 * 2.67 });
  const hint = expect.stringMatching(
    /^viscosity is 2.67 times the one asked for, at every resolution; check nu = \(tau - 1\/2\)\/3; a run that ends at t = 3.34/,
  );
  expect(await diagnosed('shear-wave', speed)).toEqual(only('viscosity', 0.0534, 4, { expected: 0.02, hint }));
  expect(await diagnosed('shear-wave', speed, { resolutions: [64] })).toEqual(only('viscosity', 0.0534, 4));
});

it('tells a wrong wall speed from a misplaced wall by how each follows the grid', async () => {
  expect(await diagnosed('couette', (y) => 0.098 * y)).toEqual(only('wallSpeed', 0.098, 3));
  expect(await diagnosed('couette', (y, _, n) => (0.1 * y) / (1 + 0.5 / n))).toEqual(
    only('wallPosition', 1 + 0.5 / 32, 3, { expected: 1 }),
  );
});

it('says that a steady channel cannot tell force from viscosity', async () => {
  const found = await diagnosed('poiseuille', (y) => 1.1 * exactAt('poiseuille', {})(y));
  expect(Object.fromEntries(found.map(({ quantity, measured }) => [quantity, measured]))).toEqual({
    force: expect.closeTo(0.044, 4),
    viscosity: expect.closeTo(0.05 / 1.1, 4),
  });
});

it('recognises an unfinished transient, and does not take it for a wrong force', async () => {
  const decayTime = 1 / (Math.PI ** 2 * 0.05);
  const missing = (y) => ((32 * 0.1) / Math.PI ** 3) * Math.sin(Math.PI * y) * Math.exp(-3);
  expect(await diagnosed('poiseuille', (y) => exactAt('poiseuille', {})(y) - missing(y))).toEqual(
    only('transient', 3 * decayTime, 1),
  );
  expect(await diagnosed('couette', (y) => 0.1 * couetteStartup(y, 0.05))).toEqual(only('transient', 1, 1));
});

it('recognises output in lattice units', async () => {
  expect(await diagnosed('couette-startup', (y, time, n) => (exactAt('couette-startup', {})(y, time) * 2) / n)).toEqual(
    only('units', 2 / 64, 3),
  );
});

it('recognises an error that stalls at Ma^2, in a solver that does not say how it scales', async () => {
  const { plan: _, ...silent } = variant({ options: { mach: 0.2 } });
  const selection = { resolutions: [32, 64], parameters: { amplitude: 1, viscosity: 0.01, time: 0.5 } };
  const [result] = (await verifyFake({ ...silent, plan: undefined }, 'taylor-green', selection)).results;
  expect(result.diagnosis).toEqual(only('mach', 0.2, 1));
});

it('offers no cause for an error that fits none', async () => {
  expect(
    await diagnosed('poiseuille', (y) => exactAt('poiseuille', {})(y) + 0.003 * Math.sin(9 * y * Math.PI)),
  ).toEqual([]);
});
