import { describe, expect, it } from 'vitest';
import { errorsOf, lastOrder, refine } from '../../support/run.js';

describe.each(['bgk', 'trt', 'mrt'])('%s, away from the defaults', (solver) => {
  it.each([
    ['shear-wave', [12, 24, 48], { viscosity: 0.013, time: 0.7, amplitude: -2 }],
    ['drifting-taylor-green', [20, 40], { amplitude: 1, viscosity: 0.1, time: 0.1, driftX: 1, driftY: -0.5 }],
    ['couette-startup', [24, 48, 96], { viscosity: 0.1, time: 0.3, height: 2, bottom: -1 }],
    ['beltrami', [12, 24], { amplitude: 0.1, viscosity: 0.04, time: 0.5 }],
    ['womersley', [24, 48], { period: 5, time: 3.7, height: 1.5 }],
  ])('is second order on %s', async (id, resolutions, parameters) => {
    const result = await refine(solver, id, resolutions, parameters);
    expect(result.verdict).toBe('pass');
    expect(Math.abs(lastOrder(result) - 2)).toBeLessThan(0.15);
  });

  it('is exact on steady Couette flow', async () => {
    const result = await refine(`${solver}:tau=0.65`, 'couette', [6, 11], { height: 3, wallSpeed: -20, bottom: 1 });
    expect(result.verdict).toBe('pass');
    expect(result.convergence['velocity.relL2'].status).toBe('exact');
  });
});

describe('Poiseuille flow', () => {
  it('matches an independent BGK at tau = 0.8', async () => {
    const errors = errorsOf(await refine('bgk:tau=0.8', 'poiseuille', [16, 32, 64]));
    expect(errors.map((error) => error.toExponential(2))).toEqual(['2.78e-3', '6.95e-4', '1.74e-4']);
  });

  it('is second order with BGK at a large tau, in other units', async () => {
    const result = await refine('bgk:tau=2', 'poiseuille', [10, 25], { height: 48, bottom: 0.5, acceleration: 1e-6 });
    expect(result.verdict).toBe('pass');
    expect(lastOrder(result)).toBeCloseTo(2, 1);
  });

  it.each(['D2Q9', 'D3Q15', 'D3Q19', 'D3Q27'])('is exact with TRT on %s at Lambda = 3/16', async (lattice) => {
    const result = await refine(`trt:lattice=${lattice},tau=1.3`, 'poiseuille', [7, 13], {
      viscosity: 0.3,
      acceleration: -5,
    });
    expect(result.convergence['velocity.relL2']).toEqual({ pairs: [], fit: null, status: 'exact' });
  });

  it('is not exact at another Lambda', async () => {
    expect(lastOrder(await refine('trt:lambda=1/4', 'poiseuille', [8, 16]))).toBeCloseTo(2, 1);
  });
});

describe('bulk viscosity', () => {
  it.each(['mrt', 'mrt:lattice=D3Q19'])('follows the problem with %s', async (solver) => {
    const result = await refine(solver, 'sound-wave', [64, 128], { bulkRatio: 3 });
    expect(result.verdict).toBe('pass');
    expect(result.runs[1].metrics['damping.relError']).toBeLessThan(3e-3);
  });

  it('is refused by a collision that cannot set it', async () => {
    expect(await refine('bgk', 'sound-wave', [32], { bulkRatio: 3 })).toMatchObject({
      verdict: 'unsupported',
      reason: expect.stringMatching(/bulk viscosity/),
    });
  });
});

it('comes within 0.01 of Ghia at Re 100 on 64^2', async () => {
  expect(errorsOf(await refine('bgk', 'lid-cavity', [64]), 'velocity.linf')[0]).toBeLessThan(0.01);
});
