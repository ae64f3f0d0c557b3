/**
 * Tests the temperature of a wall, that no mass passes it, and the law of the conductivity: under gravity the pressure
 * falls with height, and a conductivity that follows it bends the profile.
 */
import { defineCase } from '../../case.js';
import { conductingGas } from '../../exact/steady-gas-layers.js';
import { type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { anyNumber, nonZero } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { betweenPlates, collocated, exponentOf, LAYER_PARAMETERS, stateOf, untilSteady } from './gas-layer.js';

const UNDER_GRAVITY = { gravity: 0.2, heating: -0.1, viscosityLaw: 'pressure' };

export const gasConduction = defineCase({
  id: 'gas-conduction',
  summary: 'A gas that comes to rest between a warm and a cool plate, with or without gravity',
  suite: 'standard',
  parameters: {
    ...LAYER_PARAMETERS,
    heating: {
      ...anyNumber(0.1, 'how much hotter the upper plate is than the lower, as a share of their mean temperature'),
      above: -1,
      below: 1,
    },
    gravity: { ...anyNumber(0, 'g H / (R T): about the fall in the logarithm of pressure'), atLeast: 0, atMost: 2 },
  },
  variants: [
    { suite: 'standard', parameters: UNDER_GRAVITY },
    { suite: 'full', parameters: { ...UNDER_GRAVITY, gamma: 2 } },
  ],
  setUp({ heating, gravity, ...layer }) {
    const { height, temperature, gasConstant } = layer;
    const [lower, upper] = [1 - nonZero('heating', heating) / 2, 1 + heating / 2];
    const profile = conductingGas(lower, upper, gravity, exponentOf(layer));
    const exact: ExactFlow = ([, y]) => {
      const here = profile(y / height);
      return { uy: 0, ...stateOf(layer, here.temperature, here.pressure) };
    };
    const thermalSpeed = Math.sqrt(gasConstant * temperature);
    const problem: Problem = {
      ...betweenPlates(layer, lower, upper),
      ...(gravity > 0 && { force: { acceleration: [0, (-gravity * thermalSpeed ** 2) / height, 0] } }),
      schedule: untilSteady(layer),
      scales: {
        // The sound that the sudden heating and the settling start.
        speed: (thermalSpeed * (Math.abs(heating) + gravity)) / 4,
        temperature: [temperature * Math.min(lower, upper), temperature * Math.max(lower, upper)],
      },
    };
    const wavenumber = Math.PI / height;
    return {
      problem,
      exact,
      resolutions: [8, 16],
      reference: collocated('Steady conduction in a gas in hydrostatic balance'),
      quantities: () => ({ middleTemperature: temperature * profile(0.5).temperature }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.l2',
      gates: (context) => [
        // The profile departs from its mean by the difference over sqrt(12).
        ...smoothGates('temperature.l2', context, {
          wavenumber,
          share: (temperature * Math.abs(heating)) / Math.sqrt(12),
        }),
        withinBudget('pressure.relL2', context, { wavenumber, share: (Math.abs(heating) + gravity) / Math.sqrt(12) }),
      ],
    };
  },
});
