import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { BLENDED, PAPER_SOD } from '../../../harness/experiments/krivovichev-2023.js';
import { laboratory } from '../../../harness/papers/experiment.js';
import { readPaper } from '../../../references/literature/paper.js';
import type { SettingValues } from '../../../references/problem.js';

const { metrics, run } = laboratory(BUILT_IN, { engine: 'wasm' });
const densityError = async (solver: string, id: string, cells: number, parameters?: SettingValues): Promise<number> =>
  (await metrics(solver, id, cells, parameters))['density.l1'];
const refusal = (solver: string, id: string, parameters: SettingValues = {}): true | string =>
  resolveSolver(BUILT_IN, solver).supports(resolveCase(BUILT_IN, id, parameters).study.problem, 100);

/** A cross-check from an independent recomputation: 1000 density.l1 on 100 and 200 cells, at gamma 1.4 and at 5/3. */
const SOD = {
  d2q16: [9.971, 5.935, 10.98, 6.58],
  d2q65: [11.699, 6.68, 12.592, 7.234],
  'ddf-d2q13': [10.681, 6.335, 12.597, 7.441],
  'ddf-d2q17': [13.363, 7.524, 15.421, 8.742],
};

describe.each(Object.keys(SOD) as (keyof typeof SOD)[])('%s', (model) => {
  it("has the errors of the paper's scheme on Sod's tube", async () => {
    for (const [index, expected] of SOD[model].entries()) {
      const error = await densityError(BLENDED[model], 'sod', index % 2 ? 200 : 100, {
        ...PAPER_SOD,
        gamma: index < 2 ? 1.4 : 5 / 3,
      });
      expect(1000 * error).toBeCloseTo(expected, 2);
    }
  });

  it('by default has at most 0.6 of that error on 400 cells', async () => {
    const claim = readPaper('krivovichev-2023').claims.find(({ id }) => id === `sod-${model}-diatomic-400`);
    const { value } = (claim as { expected: { value: number } }).expected;
    expect(await densityError(model, 'sod', 400, PAPER_SOD)).toBeLessThan(0.6 * value);
  });

  it('is at least of second order on the entropy wave', async () => {
    const [coarse, fine] = [
      await densityError(model, 'entropy-wave', 16),
      await densityError(model, 'entropy-wave', 32),
    ];
    expect(Math.log2(coarse / fine)).toBeGreaterThan(2);
  });

  it('refuses a blast and a vacuum', () => {
    expect(refusal(model, 'toro-3')).toMatch(/temperature ratio of 100000 .* beyond the range/);
    expect(refusal(model, 'riemann', { right: [0, 0, 0] })).toMatch(/vacuum/);
  });
});

it('gives the same answer in SI units', async () => {
  const air = { left: [1.225, 0, 101325], right: [0.153125, 0, 10132.5], xMax: 10, diaphragm: 5 };
  const inAir = await densityError('d2q16', 'sod', 64, { ...air, time: 2 / Math.sqrt(101325 / 1.225) });
  expect(inAir / 1.225 / (await densityError('d2q16', 'sod', 64))).toBeCloseTo(1, 8);
});

it.each([0.5, 2])('has the Prandtl number %f that is asked for', async (prandtl) => {
  expect((await metrics('ddf-d2q13', 'heat-wave', 48, { prandtl })).prandtl / prandtl).toBeCloseTo(1, 2);
});

it('has the right viscosity with a relaxation time of a fortieth of the step', async () => {
  const { viscosity } = await metrics('ddf-d2q13', 'gas-shear-wave', 96, { viscosity: 1e-4 });
  expect(viscosity / 1e-4).toBeCloseTo(1, 2);
});

it('is of second order where the relaxation time and the step shrink together', async () => {
  const error = async (cells: number): Promise<number> =>
    (await metrics('ddf-d2q13', 'gas-sound-wave', cells, { viscosity: 0.1 / cells }))['wave.relL2'];
  expect(Math.log2((await error(32)) / (await error(64)))).toBeGreaterThan(1.8);
});

it('heats a sheared gas, and lets no mass through its walls', async () => {
  const { problem, exact } = resolveCase(BUILT_IN, 'compressible-couette', { viscosity: 0.015 }).study;
  const simulation = await resolveSolver(BUILT_IN, 'ddf-d2q13').start(problem, 9, { engine: 'wasm' });
  const { density = [], temperature = [] } = (await simulation.advance(40)).fields;
  expect([...density].reduce((total, value) => total + value) / 9).toBeCloseTo(1.2, 11);
  expect(temperature[4]).toBeCloseTo(Number(exact?.([0, 0.4, 0], 0).temperature), 2);
});

it('reports a negative density or temperature as a divergence', async () => {
  const { failure } = await run('d2q16:velocityScale=1', 'toro-4', 50);
  expect(failure).toMatchObject({ verdict: 'diverged', reason: expect.stringMatching(/no longer positive/) });
});

it('refuses what it cannot do right', () => {
  expect(refusal('d2q16', 'heat-wave')).toMatch(/Prandtl number is 1, not 0.71/);
  expect(refusal('ddf-d2q13:scheme=blended', 'heat-wave')).toMatch(/numerical diffusion/);
  expect(refusal('ddf-d2q13', 'heat-wave', { viscosity: 0.1 })).toMatch(/rarefied/);
  expect(() => resolveSolver(BUILT_IN, 'd2q16:blend=0.5')).toThrow(/only with scheme=blended/);
});

it('stays smooth at a temperature where one equilibrium population passes through zero', async () => {
  const errorAt = async (heating: number): Promise<number> =>
    (await metrics('ddf-d2q17', 'thermoacoustic-convection', 16, { gamma: 2, heating })).temperatureError;
  // The weaker step is too small for any weight to leave its ideal value.
  expect((await errorAt(1e-4)) / (await errorAt(1e-8))).toBeLessThan(1.5);
});
