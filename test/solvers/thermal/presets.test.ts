import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { lastOrder, refine } from '../../support/run.js';

const problemOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study.problem;

describe.each(['d2q9-d2q5', 'two-component', 'd3q19-d3q7', 'd2q9-d2q4'])('%s, away from the defaults', (solver) => {
  it.each([
    ['temperature-wave', [16, 32], { amplitude: 40, diffusivity: 0.05, viscosity: 0.01, driftY: -0.4, time: 0.2 }],
    ['conduction', [32, 64], { top: 'insulated', height: 0.4, bottom: -3, diffusivity: 0.02, time: 1.5 }],
    ['porous-plate', [20, 40], { reynolds: 4, prandtl: 0.8, wallSpeed: -0.3, rayleigh: 30 }],
  ])('reaches its order on %s', async (id, resolutions, parameters) => {
    const result = await refine(solver, id, resolutions, parameters);
    expect(result.verdict).toBe('pass');
    expect(lastOrder(result, 'temperature.relL2')).toBeGreaterThan(1.8);
  });

  it('solves the heated cavity', async () => {
    const { verdict, checks } = await refine(solver, 'heated-cavity', [16], { rayleigh: 1000 });
    expect(verdict).toBe('pass');
    expect(checks.map(({ name }) => name)).toEqual(expect.arrayContaining(['nusselt', 'wallNusselt', 'peakUy']));
  });

  it('names the isothermal solver that it reduces to', () => {
    expect(resolveSolver(BUILT_IN, solver).supports(problemOf('poiseuille'), 16)).toMatch(/reduces to (bgk|trt)/);
  });
});

it("gives run 4 of Shan's Table I", async () => {
  const parameters = { lowestRayleigh: 1720, highestRayleigh: 1750, runs: 3 };
  const { runs } = await refine('two-component:tau=1', 'boussinesq-onset', [10], parameters);
  expect(Math.abs(runs[0].metrics.criticalRayleigh - 1716.96)).toBeLessThan(0.1);
});

it('solves the heated cavity with extrapolated walls, though less well than with those of Zou and He', async () => {
  const cavity = (walls) => refine(`d2q9-d2q4:walls=${walls}`, 'heated-cavity', [16], { rayleigh: 1000 });
  const [extrapolated, zouHe] = [await cavity('extrapolation'), await cavity('zou-he')];
  expect(extrapolated.verdict).toBe('pass');
  expect(extrapolated.runs[0].metrics['nusselt.error']).toBeGreaterThan(zouHe.runs[0].metrics['nusselt.error']);
});

it('counts along the links the heat that the volume carries', async () => {
  const { metrics } = (await refine('d3q19-d3q7', 'heated-cube', [8], { rayleigh: 1000 })).runs[0];
  expect(metrics.nusselt).toBeGreaterThan(1.05);
  expect(metrics.linkNusselt / metrics.nusselt).toBeCloseTo(1, 4);
});

describe('the time step', () => {
  it('is set by heat at a low Prandtl number', () => {
    const { details } = resolveSolver(BUILT_IN, 'd2q9-d2q5').plan(problemOf('porous-plate', { prandtl: 0.05 }), 32);
    expect(details.diffusivity).toBeCloseTo(1 / 6, 12);
    expect(details.tau).toBeCloseTo(0.525, 12);
  });

  it('is refused where the resting weight of D3Q7 would be negative', () => {
    const answer = resolveSolver(BUILT_IN, 'd3q19-d3q7:tau=0.8').supports(problemOf('porous-plate'), 32);
    expect(answer).toMatch(/below 0\.0962, and would be 0\.141/);
  });
});
