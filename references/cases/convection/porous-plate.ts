/**
 * Tests advection against diffusion, for momentum and for heat, at walls that fluid passes through. Fluid enters by the
 * hot lower plate and leaves by the cold upper one, which slides. Buoyancy changes only the pressure.
 */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { suctionProfile } from '../../exact/heat.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates } from '../../measures/gates.js';
import { anyNumber, nonZero, positive, viscosity } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { PRANDTL, passiveFluid, RAYLEIGH } from './buoyant-flow.js';

export const porousPlate = defineCase({
  id: 'porous-plate',
  summary: 'Couette flow with injection through a hot plate and suction through a cold one',
  suite: 'standard',
  parameters: {
    reynolds: positive(10, 'injection speed times gap over viscosity'),
    prandtl: positive(0.71, PRANDTL),
    rayleigh: { type: 'number', default: 100, atLeast: 0, summary: RAYLEIGH },
    viscosity: viscosity(0.1),
    wallSpeed: anyNumber(0.8, 'speed of the upper plate along x'),
  },
  setUp({ reynolds, prandtl, rayleigh, viscosity, wallSpeed }) {
    const [injection, diffusivity, peclet] = [reynolds * viscosity, viscosity / prandtl, reynolds * prandtl];
    const slide = nonZero('wallSpeed', wallSpeed);
    const buoyancy = rayleigh * viscosity * diffusivity;
    const exact: ExactFlow = ([, y]) => ({
      ux: slide * suctionProfile(reynolds, y),
      uy: injection,
      temperature: 1 - suctionProfile(peclet, y),
    });
    const slowestDecay = (diffusion: number): number => diffusion * Math.PI ** 2 + injection ** 2 / (4 * diffusion);
    const interval = 1 / Math.min(slowestDecay(viscosity), slowestDecay(diffusivity));
    const problem: Problem = {
      ...channel(1, 0, [
        { kind: 'wall', velocity: [0, injection, 0], temperature: 1 },
        { kind: 'wall', velocity: [slide, injection, 0], temperature: 0 },
      ]),
      physics: { ...passiveFluid(viscosity, diffusivity, 0.5), buoyancy: [0, buoyancy, 0] },
      initial: ([, y]) => ({
        ux: slide * y,
        uy: injection,
        temperature: 1 - y,
        pressure: buoyancy * ((y * (1 - y)) / 2 - 1 / 12),
      }),
      schedule: { kind: 'steady', interval, tolerance: 1e-6, maxTime: 200 * interval },
      scales: { speed: Math.max(injection, Math.abs(slide)), temperature: [0, 1] },
    };
    return {
      problem,
      exact,
      resolutions: [48, 96],
      reference: closedForm(
        'ux = U (exp(Re y) - 1) / (exp(Re) - 1), and T = 1 - (exp(Re Pr y) - 1) / (exp(Re Pr) - 1), in a unit gap.',
      ),
      quantities: () => ({ injection, peclet }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.relL2',
      gates: (context) => [
        ...smoothGates('ux.relL2', context, { wavenumber: Math.max(Math.PI, reynolds) }),
        ...smoothGates('temperature.relL2', context, { wavenumber: Math.max(Math.PI, peclet) }),
      ],
    };
  },
});
