/**
 * Tests a conductivity that varies with temperature, alone: the fluid does not expand, so it stays at rest,
 * and the zero of temperature does not matter.
 */
import { defineCase } from '../../case.js';
import { channel } from '../../domains.js';
import { closedForm, type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates } from '../../measures/gates.js';
import { positive, viscosity } from '../../parameters.js';
import type { Problem } from '../../problem.js';

export const variableConductivity = defineCase({
  id: 'variable-conductivity',
  summary: 'Steady conduction through a layer whose conductivity rises linearly with temperature',
  suite: 'standard',
  parameters: {
    slope: { ...positive(10, 'm in k = k0 (1 + m T), between walls at T = 0 and 1'), atMost: 20 },
    diffusivity: positive(0.1, 'thermal diffusivity at the cold wall'),
    viscosity: viscosity(1 / 6),
  },
  setUp({ slope, diffusivity, viscosity }) {
    const rise = (1 + slope) ** 2 - 1;
    const exact: ExactFlow = ([, y]) => ({ temperature: (Math.sqrt(1 + rise * y) - 1) / slope, uy: 0 });
    const interval = 1 / (diffusivity * (1 + slope / 2) * Math.PI ** 2);
    const problem: Problem = {
      ...channel(1, 0, [
        { kind: 'wall', temperature: 0 },
        { kind: 'wall', temperature: 1 },
      ]),
      physics: {
        kind: 'supercritical',
        density: 1,
        referenceTemperature: 0,
        equationOfState: { kind: 'linear', compressibility: 1, expansion: 0 },
        heatCapacity: 1,
        viscosity,
        diffusivity,
        conductivitySlope: slope,
        buoyancy: [0, 0, 0],
      },
      initial: ([, y]) => ({ density: 1, temperature: y }),
      schedule: { kind: 'steady', interval, tolerance: 1e-9, maxTime: 200 * interval },
      scales: { speed: diffusivity, parallel: true, temperature: [0, 1] },
    };
    return {
      problem,
      exact,
      resolutions: [50, 100, 200],
      reference: closedForm("Kirchhoff's transform: the square of the conductivity is linear in y."),
      quantities: () => ({ heatFlux: -diffusivity * (1 + slope / 2) }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.relL2',
      // The profile bends most within 1 / rise of the cold wall, and that layer counts only by its share of the gap.
      gates: (context) => smoothGates('temperature.relL2', context, { wavenumber: Math.max(Math.PI, Math.sqrt(rise)) }),
    };
  },
});
