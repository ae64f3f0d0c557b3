import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../../harness/index.js';
import { runLevel } from '../../../../harness/run/run-level.js';
import { simulate } from '../../../../harness/run/simulate.js';
import { judgeRuns } from '../../../../harness/verdicts/judge-runs.js';
import { channel, periodicBox } from '../../../../references/domains.js';
import { energyBudget } from '../../../../references/measures/energy-budget.js';
import { weightedMean } from '../../../../references/measures/norms.js';
import { PERIODIC } from '../../../../references/problem.js';
import { SHIFTED_EQUILIBRIUM } from '../../../../solvers/high-order/d2q37/scheme.js';
import { gasSolver } from '../../../../solvers/high-order/d2q37/solver.js';
import { accelerated } from '../../../../solvers/high-order/gas.js';
import { refine } from '../../../support/run.js';

const WASM = { engine: 'wasm' } as const;
const d2q37 = resolveSolver(BUILT_IN, 'd2q37');
const studyOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study;

async function hydrostatic(fault) {
  const [solver, study] = [gasSolver({ ...SHIFTED_EQUILIBRIUM, ...fault }), studyOf('hydrostatic-column')];
  const run = await runLevel(solver, study, 48, WASM);
  return { ...run.metrics, verdict: judgeRuns(solver, study, [run]).verdict };
}

describe('the hydrostatic column', () => {
  it('holds its temperature and its mass', async () => {
    const { verdict, temperatureError, massDrift } = await hydrostatic({});
    expect(verdict).toBe('pass');
    expect(temperatureError).toBeLessThan(1e-3);
    expect(massDrift).toBeLessThan(1e-12);
  });

  // The sizes of the errors are cross-checks, from an independent implementation.
  it.each([
    ['no temperature shift', { shift: (gas, tau, acceleration) => accelerated(gas, acceleration, tau, 0) }, 1.3e-2],
    ['a constant relaxation time', { relaxationTime: ({ value }) => 0.5 + value }, 7.4e-2],
  ])('fails a scheme with %s', async (_, fault, expected) => {
    const { verdict, temperatureError } = await hydrostatic(fault);
    expect(verdict).toBe('fail');
    expect(temperatureError / expected).toBeCloseTo(1, 0);
  });
});

describe('walls', () => {
  const [viscosity, speed] = [0.01, 0.2];
  const steady = async (walls, force = undefined) => {
    const problem = {
      ...channel(1, 0, walls),
      physics: { kind: 'gas', gamma: 2, gasConstant: 1, transport: { viscosity, prandtl: 1 } },
      force,
      initial: () => ({ density: 1, pressure: 1 }),
      schedule: { kind: 'transient', endTime: 5 / viscosity },
      scales: { speed },
    };
    return (await simulate(d2q37, problem, 16, WASM)).history.final;
  };

  it('bring a moving adiabatic wall to the recovery temperature', async () => {
    const { fields, coordinates } = await steady([
      { kind: 'wall', temperature: 1 },
      { kind: 'wall', velocity: [speed, 0, 0] },
    ]);
    const recovery = speed ** 2 / 4;
    coordinates.y.forEach((y, row) => {
      expect(fields.ux[row] / speed).toBeCloseTo(y, 2);
      expect((fields.temperature[row] - 1) / recovery).toBeCloseTo(y * (2 - y), 1);
    });
  });

  it('put no stress on an isothermal free-slip wall', async () => {
    const walls = [
      { kind: 'wall', temperature: 1 },
      { kind: 'wall', slip: true, temperature: 1 },
    ];
    const { fields, coordinates } = await steady(walls, { acceleration: [0.02 * viscosity, 0, 0] });
    for (const [row, y] of coordinates.y.entries()) expect(fields.ux[row] / 0.01).toBeCloseTo(y * (2 - y), 2);
  });

  it.each([false, true])(
    'keep the mass and energy of a closed adiabatic box, at tau = 0.51 (slip: %s)',
    async (slip) => {
      const sides = [{ kind: 'wall', slip }, { kind: 'wall' }];
      const problem = {
        ...periodicBox(2),
        boundaries: [sides, sides, PERIODIC],
        physics: { kind: 'gas', gamma: 2, gasConstant: 1, transport: { viscosity: 1e-3, prandtl: 1 } },
        initial: ([x, y]) => ({ density: 1 + 0.1 * x * y, pressure: 1 + 0.1 * x, ux: 0.05 * y, uy: 0.03 }),
        schedule: { kind: 'transient', endTime: 60 },
        scales: { speed },
      };
      const observe = (snapshot) => {
        const { kinetic, internal } = energyBudget(snapshot, problem.physics, 0);
        return { mass: weightedMean(snapshot.fields.density, snapshot.weights), energy: kinetic + internal };
      };
      const { mass, energy } = (await simulate(d2q37, problem, 9, WASM, observe)).history.series;
      expect(mass[1]).toBeCloseTo(mass[0], 12);
      expect(energy[1]).toBeCloseTo(energy[0], 12);
    },
  );

  it('are wrong as the paper prints them, and nearly right when weighted', async () => {
    const errorWith = async (wall) =>
      (
        await runLevel(
          resolveSolver(BUILT_IN, `d2q37:wall=${wall}`),
          studyOf('hydrostatic-column', { time: 0.3 }),
          48,
          WASM,
        )
      ).metrics.temperatureError;
    expect(await errorWith('paper')).toBeGreaterThan(0.1);
    expect(await errorWith('weighted')).toBeLessThan(0.02);
  });
});

describe('other flows', () => {
  it.each([
    ['sod', { gamma: 2 }, undefined],
    ['drifting-taylor-green', {}, [16, 32]],
    ['womersley', {}, [16, 32]],
  ])('passes %s', async (id, parameters, resolutions) => {
    expect((await refine('d2q37', id, resolutions, parameters)).verdict).toBe('pass');
  });

  it.each([
    ['hydrostatic-column', { gamma: 1.4 }, 48, /gamma = 2, not 1.4/],
    ['hydrostatic-column', { prandtl: 0.7 }, 48, /Prandtl number of 1/],
    ['hydrostatic-column', { stratification: 5 }, 48, /spans a factor of 6/],
    ['hydrostatic-column', {}, 2, /at least 3 cells/],
    ['riemann', { gamma: 2 }, 100, /Mach/],
    ['four-roll-mill', {}, 32, /viscous heat/],
  ])('refuses %s with %j', (id, parameters, resolution, reason) => {
    expect(d2q37.supports(studyOf(id, parameters).problem, resolution)).toMatch(reason);
  });

  it.each([
    ['A', 800 * 2400, 0.501],
    ['B', 1664 * 4400, 0.6],
  ])("plans the paper's run %s on its grid, at its viscosity", (run, nodes, tau) => {
    const { problem, resolutions } = studyOf('rayleigh-taylor-mixing', { run });
    expect(d2q37.supports(problem, resolutions[0])).toBe(true);
    const plan = d2q37.plan(problem, resolutions[0]);
    expect(plan.nodes).toBe(nodes);
    expect(plan.details.tau).toBeCloseTo(tau, 5);
  });
});
