import { expect, it } from 'vitest';
import { faceFlux } from '../../../../solvers/finite-volume/gas-kinetic/flux.js';
import { afterSteps, largest, noise, solverOf } from '../../../support/cell-centred.js';
import { lastOrder, refine } from '../../../support/run.js';

it('has the fluxes that quadrature of the BGK solution gives', () => {
  const [theta, tau, heatTau, timeStep] = [1 / 3, 0.21, 0.37, 0.8];
  const [rho, U, T] = [1.1, [0.13, -0.07], 0.6];
  const [dRho, dU, dT] = [
    [0.02, -0.03],
    [
      [0.05, 0.01],
      [-0.04, 0.03],
    ],
    [0.07, -0.02],
  ];
  // Three-point Gauss-Hermite quadrature about U is exact to degree 5.
  const line = [
    [-1, 1 / 6],
    [0, 2 / 3],
    [1, 1 / 6],
  ];
  const nodes = line.flatMap(([x, wx]) => line.map(([y, wy]) => ({ c: [x, y], u: [U[0] + x, U[1] + y], w: wx * wy })));
  const mean = (value) => nodes.reduce((total, node) => total + node.w * value(node), 0);
  const slope = (scalar, velocity, { c }) => scalar + (c[0] * velocity[0] + c[1] * velocity[1]) / theta;
  const along = (scalars, node) =>
    [0, 1].reduce((total, b) => total + node.u[b] * slope(scalars[b], [dU[0][b], dU[1][b]], node), 0);
  const flowSlopes = dRho.map((value) => value / rho);
  const velocityRate = [0, 1].map((a) => -mean((node) => node.c[a] * along(flowSlopes, node)));
  const solution = (scalars, relaxation) => (node) => {
    const rate = slope(-mean((other) => along(scalars, other)), velocityRate, node);
    return 1 - relaxation * along(scalars, node) + (timeStep / 2 - relaxation) * rate;
  };
  const [f, h] = [
    solution(flowSlopes, tau),
    solution(
      flowSlopes.map((value, b) => value + dT[b] / T),
      heatTau,
    ),
  ];

  const sample = (value, gradient) => ({
    value: rho * value,
    gradient: gradient.map((d, b) => rho * d + value * dRho[b]),
  });
  const face = {
    excess: { value: rho - 1, gradient: dRho },
    momentum: U.map((u, a) => sample(u, dU[a])),
    heat: sample(T, dT),
  };
  for (const n of [0, 1]) {
    const flux = faceFlux(face, n, { viscosity: tau * theta, diffusivity: heatTau * theta, timeStep });
    expect(flux.excess).toBeCloseTo(rho * mean((node) => node.u[n] * f(node)), 14);
    expect(flux.heat).toBeCloseTo(rho * T * mean((node) => node.u[n] * h(node)), 14);
    for (const a of [0, 1])
      expect(flux.momentum[a] + (a === n ? theta : 0)).toBeCloseTo(
        rho * mean((node) => node.u[n] * node.u[a] * f(node)),
        14,
      );
  }
});

it.each([
  ['drifting-taylor-green', [20, 40], { amplitude: 1, viscosity: 0.1, time: 0.1, driftX: 1, driftY: -0.5 }],
  ['womersley', [24, 48], { period: 5, time: 3.7, height: 1.5 }],
])('is second order on %s', async (id, resolutions, parameters) => {
  const result = await refine('gas-kinetic', id, resolutions, parameters);
  expect(result.verdict).toBe('pass');
  expect(Math.abs(lastOrder(result) - 2)).toBeLessThan(0.15);
});

it.each([2, 3])('takes a stable step in %i dimensions', async (dimensions) => {
  for (const tau of [0.503, 0.6, 0.8, 5]) {
    const { fields } = await afterSteps(solverOf('gas-kinetic', { tau }), noise(dimensions), 8, 1000);
    expect(largest(fields.ux)).toBeLessThan(1e-3);
  }
});

it('blames a Courant number that diverges', async () => {
  expect(await refine('gas-kinetic:cfl=0.9', 'four-roll-mill', [12])).toMatchObject({
    verdict: 'diverged',
    reason: expect.stringMatching(/cfl = 0.900 is above/),
  });
});

it('damps a diagonal wave as its refusal assumes, on half of the wave vector', async () => {
  const ratioAt = async (cfl) =>
    (await refine(`gas-kinetic:tau=0.53,cfl=${cfl}`, 'shear-viscosity', [24], { time: 0.05 })).runs[0].metrics[
      'viscosity.ratio'
    ];
  const predicted = ((0.3 / Math.sqrt(3)) * ((2 * Math.PI) / 24) ** 2) / (8 * 0.01) / 2;
  expect(((await ratioAt(0.5)) - (await ratioAt(0.2))) / predicted).toBeCloseTo(1, 1);
  expect((await refine('gas-kinetic:tau=0.501', 'shear-viscosity', [24])).verdict).toBe('unsupported');
});
