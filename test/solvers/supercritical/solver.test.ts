import { describe, expect, it } from 'vitest';
import { rankWaves } from '../../../harness/stability/growth.js';
import { subjectOf } from '../../../harness/stability/subject.js';
import { CASES } from '../../../references/cases/registry.js';
import { numberOf } from '../../../solvers/kernel/expression.js';
import { pressureAt } from '../../../solvers/supercritical/fluid.js';
import { supercriticalSolver } from '../../../solvers/supercritical/solver.js';
import { derivative } from '../../support/equations.js';
import { lastOrder, refine } from '../../support/run.js';
import { failuresOf } from '../../support/tampered.js';

const solver = supercriticalSolver('departure');

function problemOf(id, given = {}) {
  const { parameters, setUp } = CASES.find((candidate) => candidate.id === id);
  const defaults = Object.entries(parameters).map(([name, setting]) => [name, setting.default]);
  return setUp({ ...Object.fromEntries(defaults), ...given }).problem;
}

it.each([
  { kind: 'van-der-waals', attraction: 0.7, covolume: 0.2, gasConstant: 1.6 },
  { kind: 'linear', compressibility: 0.4, expansion: 2.5 },
])('the derivatives of the $kind pressure are its own', (equationOfState) => {
  const fluid = { equationOfState, density: 1.3, referenceTemperature: 0.9 };
  const excess = (density, temperature) => numberOf(pressureAt(fluid, density, temperature).excess);
  const { perDensity, perDegree } = pressureAt(fluid, 1.5, 1.2);
  expect(excess(1.3, 0.9)).toBeCloseTo(0, 14);
  expect(perDensity).toBeCloseTo(
    derivative((by) => excess(1.5 + by, 1.2)),
    9,
  );
  expect(perDegree).toBeCloseTo(
    derivative((by) => excess(1.5, 1.2 + by)),
    9,
  );
});

describe('on its cases', () => {
  it('conducts at order 2 with a variable conductivity', async () => {
    const result = await refine('supercritical', 'variable-conductivity', [25, 50]);
    expect(result.verdict).toBe('pass');
    expect(lastOrder(result, 'temperature.relL2')).toBeCloseTo(2, 0.5);
  });

  it.each([
    ['piston-effect', [100], { gasConstant: 0.2 }],
    ['adiabatic-sound', [64], { gasConstant: 0.2, temperature: 1.2 }],
  ])('passes %s, which the printed advection fails', async (id, resolutions, parameters) => {
    expect((await refine('supercritical', id, resolutions, parameters)).verdict).toBe('pass');
    expect((await refine('supercritical:advection=absolute', id, resolutions, parameters)).verdict).toBe('fail');
  });

  it('holds an insulated wall in the coupled scheme', async () => {
    const open = problemOf('variable-conductivity', { slope: 3 });
    const [x, [, hot], z] = open.boundaries;
    const problem = { ...open, boundaries: [x, [{ kind: 'wall' }, hot], z] };
    const { fields } = await (await solver.start(problem, 8, { engine: 'wasm' })).advance(30);
    expect(Math.max(...fields.temperature.map((value) => Math.abs(value - 1)))).toBeLessThan(1e-9);
  });
});

it('chooses a step that damps sound, where one three times as long would amplify it', () => {
  const { details } = solver.plan(problemOf('piston-effect', { viscosity: 0.01, diffusivity: 0.01 }), 100);
  const growth = (times) => {
    const longer = {
      ...details,
      tau: 0.5 + times * (details.tau - 0.5),
      diffusivity: times * details.diffusivity,
      soundSpeed: times * details.soundSpeed,
    };
    return rankWaves(subjectOf(solver, { details: longer }).scheme, [
      [0.1, 0, 0],
      [0.4, 0.4, 0],
    ])[0].growth;
  };
  expect(growth(1)).toBeLessThan(0);
  expect(growth(3)).toBeGreaterThan(0);
});

it('refuses what it cannot do, and its cases what their references cannot', () => {
  const piston = problemOf('piston-effect');
  const ranging = (temperature) => solver.supports({ ...piston, scales: { speed: 1, temperature } }, 50);
  expect(ranging([0.99, 1.1])).toMatch(/would separate/);
  expect(ranging([1.1, 1.2])).toMatch(/change the density by 0.67/);
  expect(solver.supports(problemOf('variable-conductivity', { slope: 15 }), 50)).toMatch(/11 times/);
  expect(solver.supports(problemOf('heated-cavity'), 32)).toMatch(/more than one axis/);
  expect(() => problemOf('piston-effect', { temperature: 1.01 })).toThrow(/step must be at most/);
  expect(() => problemOf('piston-effect', { time: 100 })).toThrow(/crossings of sound/);
  expect(() => problemOf('adiabatic-sound', { wavelength: 5 })).toThrow(/not adiabatic/);
});

it('is tried by check on supercritical fluids', async () => {
  const guarantees = { conserves: ['mass', 'momentum'], symmetries: ['swap'] };
  expect(await failuresOf(solver, 'supercritical', guarantees)).toEqual({ tried: 4, failed: [] });
  const leak = ({ fields, time }) => fields.density.set([fields.density[0] + 1e-6 * time]);
  expect((await failuresOf(solver, 'supercritical', { conserves: ['mass'] }, leak)).failed).toEqual([
    'mass is conserved',
  ]);
});
