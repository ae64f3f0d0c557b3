import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase, resolveSolver } from '../../../harness/catalogue.js';
import { derivative, laplacian, largestDiffusivity, stencilOf } from '../../../solvers/hybrid/temperature/stencil.js';
import { lastOrder, refine } from '../../support/run.js';

const WAVE = { amplitude: 40, diffusivity: 0.02, viscosity: 0.03, driftY: -0.4, time: 0.2 };

describe('a stencil', () => {
  it.each([
    ['axes', 3, 1 / 6],
    ['D2Q9', 2, 1 / 8],
    ['D3Q13', 3, 1 / 2],
    ['D3Q15', 3, 1 / 8],
    ['D3Q19', 3, 1 / 12],
  ] as const)('%s is exact on a quadratic, and has its limit of stability', (name, dimensions, limit) => {
    const stencil = stencilOf(name, dimensions);
    const field = ([x, y, z]) => 5 + 2 * x - 3 * y + x * x + 4 * y * y - 2 * z * z + 7 * x * y;
    expect(laplacian(stencil, field)).toBeCloseTo(dimensions === 3 ? 6 : 10, 12);
    expect([derivative(stencil, field, 0), derivative(stencil, field, 1)]).toEqual([2, -3]);
    expect(largestDiffusivity(stencil)).toBe(limit);
  });
});

describe('the finite-difference temperature, away from the defaults', () => {
  it.each([
    ['hybrid-mrt', 'temperature-wave', [16, 32], WAVE],
    ['hybrid-mrt:lattice=D2Q9,otherRate=1,bulkRate=1', 'temperature-wave', [16, 32], WAVE],
    ['hybrid-mrt:stencil=axes', 'conduction', [32, 64], { top: 'insulated', height: 0.4, bottom: -3, time: 1.5 }],
    ['hybrid-mrt:lattice=D3Q15,c1=-2,tau=0.6', 'porous-plate', [16, 32], { reynolds: 4, wallSpeed: -0.3 }],
    ['hybrid-mrt:lattice=D3Q19,tau=0.6', 'porous-plate', [16, 32], { reynolds: 4, wallSpeed: -0.3 }],
    ['incompressible-hybrid', 'temperature-wave', [16, 32], WAVE],
  ])('of %s is second order on %s', async (solver, id, resolutions, parameters) => {
    const result = await refine(solver, id, resolutions, parameters);
    expect(result.verdict).toBe('pass');
    expect(lastOrder(result, 'temperature.relL2')).toBeGreaterThan(1.8);
  });

  it('gives a steady heat flux that hardly depends on gamma', async () => {
    const nusselt = async (gamma) =>
      (await refine(`hybrid-mrt:gamma=${gamma},tau=0.7`, 'heated-cavity', [16], { rayleigh: 1000 })).runs[0].metrics
        .nusselt;
    const [low, high] = [await nusselt(1), await nusselt(1.6)];
    expect(low).toBeCloseTo(1.118, 2);
    expect(high).toBeCloseTo(low, 3);
  });

  it('refuses a diffusivity at which its step would grow', () => {
    const { problem } = resolveCase(BUILT_IN, 'heated-cavity').study;
    expect(resolveSolver(BUILT_IN, 'incompressible-hybrid:tau=1').supports(problem, 16)).toMatch(/below 0.0833/);
  });
});

it.each([
  ['hybrid-mrt:c1=-1', /D3Q13 has no moments/],
  ['hybrid-mrt:lattice=D3Q15,c1=2', /no positive viscosity/],
])('%s is refused', (solver, reason) => {
  expect(() => resolveSolver(BUILT_IN, solver)).toThrow(reason);
});

describe.each(['incompressible-bgk', 'incompressible-mrt'])('%s', (solver) => {
  it('is second order on a drifting vortex', async () => {
    const result = await refine(solver, 'drifting-taylor-green', [16, 32], { driftY: -0.1, viscosity: 0.03 });
    expect(result.verdict).toBe('pass');
  });

  it('holds a given pressure, whatever the speed at that side', async () => {
    expect((await refine(solver, 'open-channel', [8, 16])).verdict).toBe('pass');
  });

  it('refuses sound', () => {
    const { problem } = resolveCase(BUILT_IN, 'sound-wave').study;
    expect(resolveSolver(BUILT_IN, solver).supports(problem, 32)).toMatch(/not isothermal/);
  });
});
