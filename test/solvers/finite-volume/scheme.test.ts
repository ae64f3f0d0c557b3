import { describe, expect, it } from 'vitest';
import { FLUXES } from '../../../solvers/finite-volume/discrete-velocity/fluxes.js';
import { GRIDS } from '../../../solvers/finite-volume/discrete-velocity/grids.js';
import { evaluator } from '../../../solvers/kernel/evaluator.js';
import { afterSteps, film, largest, noise, solverOf } from '../../support/cell-centred.js';
import { errorsOf, lastOrder, refine } from '../../support/run.js';

it.each([
  ['quick', 2],
  ['central', 1],
  ['linear-upwind', 1],
  ['fromm', 1],
  ['upwind', 0],
])('%s is exact on unequal cells to degree %i, and no further', (flux, degree) => {
  const positions = [-2.3, -0.4, 0.9];
  const moment = (power) => FLUXES[flux].weights(positions).reduce((sum, w, i) => sum + w * positions[i] ** power, 0);
  for (let power = 0; power <= degree; power++) expect(moment(power)).toBeCloseTo(power === 0 ? 1 : 0, 14);
  expect(Math.abs(moment(degree + 1))).toBeGreaterThan(0.1);
});

it.each(['chebyshev', 'tanh', 'sinh'])('the %s grid ends on the walls and crowds towards them', (grid) => {
  const place = GRIDS[grid]();
  expect([place(-1), place(0), place(1)].map((value) => value.toFixed(12))).toEqual(
    [-1, 0, 1].map((value) => value.toFixed(12)),
  );
  expect(place(1) - place(0.9)).toBeLessThan(place(0.1) / 5);
});

describe('Poiseuille flow', () => {
  it('matches an independent steady solve on a stretched grid, in other units', async () => {
    const result = await refine('finite-volume:tau=0.5,grid=sinh', 'poiseuille', [8, 16], { height: 3, bottom: -1 });
    expect(errorsOf(result).map((error) => error.toExponential(3))).toEqual(['2.899e-2', '7.366e-3']);
  });

  it.each(['dt=0.3', 'stepper=euler', 'stepper=semi-implicit', 'lattice=D3Q19'])(
    'has the same steady state with %s',
    async (option) => {
      const [error] = errorsOf(await refine(`finite-volume:tau=0.5,${option}`, 'poiseuille', [8]));
      expect(error.toExponential(3)).toBe('3.795e-2');
    },
  );
});

it('applies an unsteady force at the right time', async () => {
  const result = await refine('finite-volume', 'womersley', [24, 48], { period: 5, time: 3.7, height: 1.5 });
  expect(result.verdict).toBe('pass');
  expect(Math.abs(lastOrder(result) - 2)).toBeLessThan(0.2);
});

describe('constant upwind', () => {
  it('is an expected failure, with twice the numerical viscosity along a diagonal', async () => {
    const along = (wave) => refine('finite-volume:flux=upwind,tau=0.5', 'shear-viscosity', [48], { wave });
    const axis = await along([1, 0, 0]);
    expect(axis).toMatchObject({ verdict: 'expected-failure', reason: expect.stringMatching(/numerical viscosity/) });
    expect(axis.runs[0].metrics['viscosity.ratio']).toBeCloseTo(2, 1);
    expect((await along([1, -1, 0])).runs[0].metrics['viscosity.ratio']).toBeCloseTo(3, 1);
  });

  it.each(['couette', 'uniform-acceleration'])('passes %s, where viscosity does not matter', async (id) => {
    expect((await refine('finite-volume:flux=upwind', id, [4, 8])).verdict).toBe('pass');
  });
});

describe('the time step', () => {
  const choices = Object.keys(FLUXES).flatMap((flux) =>
    ['heun', 'semi-implicit', 'euler'].map((stepper) => [flux, stepper]),
  );
  it.each(choices)('is stable by default with %s and %s', async (flux, stepper) => {
    for (const tau of [0.03, 1, 20]) {
      const solver = solverOf('finite-volume', { flux, stepper, tau });
      const { fields } = await afterSteps(solver, noise(2), 8, 1500);
      expect(largest(fields.ux)).toBeLessThan(1e-3);
    }
  });

  it('is blamed when one that was given diverges', async () => {
    expect(await refine('finite-volume:tau=0.5,dt=1.7', 'poiseuille', [16])).toMatchObject({
      verdict: 'diverged',
      reason: expect.stringMatching(/dt = 1.70 is above/),
    });
  });
});

it('gives a bulk update that keeps a uniform flow, at the step asked for', () => {
  const details = { tau: 0.2, dt: 0.35, thermalTau: 0.4 };
  const update = solverOf('finite-volume').bulkUpdate({ ux: 0.1, uy: -0.05, temperature: 2 }, details);
  const arrays = { ...update.state };
  for (const stage of update.stages) {
    const { inputs, evaluate } = evaluator(stage.map(({ value }) => value));
    const values = new Float64Array(stage.length);
    evaluate(
      inputs.map(({ array }) => arrays[array]),
      {},
      values,
    );
    for (const [i, { array }] of stage.entries()) arrays[array] = values[i];
  }
  expect(update.timeStep).toBe(0.35);
  expect(Object.keys(update.state)).toHaveLength(18);
  for (const [name, value] of Object.entries(update.state)) expect(arrays[name]).toBeCloseTo(value, 14);
});

it('refuses what it cannot do', () => {
  expect(() => solverOf('finite-volume', { stretch: 0.5 })).toThrow(/grid=tanh or grid=sinh/);
  expect(() => solverOf('finite-volume', { grid: 'tanh', stretch: 1 })).toThrow(/below 1/);
  expect(solverOf('finite-volume').supports(film, 1)).toMatch(/too few cells along y/);
  expect(solverOf('finite-volume', { lattice: 'D2Q9' }).supports(noise(3), 8)).toMatch(/two dimensions/);
});
