import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { simulate } from '../../../harness/run/simulate.js';
import { growthAt } from '../../../harness/stability/growth.js';
import { subjectOf } from '../../../harness/stability/subject.js';
import { periodicBox } from '../../../references/domains.js';
import type { Problem, SettingValues, Snapshot, Vector } from '../../../references/problem.js';
import { refine } from '../../support/run.js';

const MONATOMIC = { gamma: 5 / 3, prandtl: 1 };
const run = async (solver: string, problem: Problem, resolution: number): Promise<Snapshot> =>
  (await simulate(resolveSolver(BUILT_IN, solver), problem, resolution, { engine: 'wasm' })).history.final;

describe.each(['d3q33', 'rd3q67'])('%s', (id) => {
  it('gives a plane flow the same answer with all its velocities as with half of them folded', async () => {
    const problemIn = (dimensions: 2 | 3): Problem => ({
      ...periodicBox(dimensions, 1, [false, false, true]),
      physics: { kind: 'gas', gamma: 5 / 3, gasConstant: 0.8, transport: { viscosity: 0.01, prandtl: 1 } },
      initial: ([x, y]) => ({ density: 1 + 0.1 * x, pressure: 1 + 0.1 * x * y, ux: 0.1 * y, uy: 0.05 - 0.1 * x }),
      schedule: { kind: 'transient', endTime: 1.5 },
      scales: { speed: 0.1, temperature: [1.1, 1.3] },
    });
    const [plane, space] = [await run(id, problemIn(2), 5), await run(id, problemIn(3), 5)];
    for (const name of ['ux', 'uy', 'density', 'temperature'] as const)
      expect([...(plane.fields[name] ?? [])]).toEqual(
        [...(space.fields[name] ?? [])].map((v) => expect.closeTo(v, 13)),
      );
  });

  it('damps a long wave in any direction at the rate T (tau - 1/2) k^2', () => {
    const { scheme } = subjectOf(resolveSolver(BUILT_IN, id), { state: { temperature: 1 }, details: { tau: 0.9 } });
    const wave: Vector = [0.008, 0.006, 0];
    const temperature = id === 'd3q33' ? 0.4 : 0.74874;
    expect(-growthAt(scheme, wave) / (temperature * 0.4 * 1e-4)).toBeCloseTo(1, 3);
  });

  it.each<[string, SettingValues, RegExp]>([
    ['sod', {}, /gamma = 5\/3, not 1.4/],
    ['sod', { gamma: 5 / 3 }, /temperature spans/],
    ['heat-wave', { gamma: 5 / 3 }, /Prandtl number of 1/],
    ['heat-wave', { ...MONATOMIC, mach: 0.9 }, /Mach 0.90/],
  ])('refuses %s at %o', (name, parameters, reason) => {
    const { problem } = resolveCase(BUILT_IN, name, parameters).study;
    expect(resolveSolver(BUILT_IN, id).supports(problem, 32)).toMatch(reason);
  });
});

it("heated Poiseuille flow passes a force that works, and fails the paper's", async () => {
  const [working, idle] = [
    await refine('d3q33', 'gas-poiseuille', [8, 16]),
    await refine('d3q33:force=paper', 'gas-poiseuille', [8, 16]),
  ];
  expect([working.verdict, idle.verdict]).toEqual(['pass', 'fail']);
  expect(idle.reason).toMatch(/temperature/);
});

it('the ghost wall holds RD3Q67 in a steep gradient at tau = 0.505, and lets no mass through', async () => {
  const { problem } = resolveCase(BUILT_IN, 'gas-conduction', { heating: 0.35, viscosity: 4.7e-4 }).study;
  const { fields } = await run('rd3q67', { ...problem, schedule: { kind: 'transient', endTime: 50 } }, 8);
  expect((fields.density as Float64Array).reduce((total, density) => total + density) / 16).toBeCloseTo(1.2, 12);
});
