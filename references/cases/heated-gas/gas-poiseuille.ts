/**
 * Tests that a force does work. Friction turns that work into heat, so the middle of the channel is warmer than its walls
 * by about Pr U^2 / (3 cp). A scheme whose force adds only momentum makes it colder instead.
 */
import { defineCase } from '../../case.js';
import { heatedPoiseuille } from '../../exact/steady-gas-layers.js';
import { type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates } from '../../measures/gates.js';
import { positive } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { soundSpeedIn } from '../compressible/gas-parameters.js';
import { betweenPlates, collocated, exponentOf, LAYER_PARAMETERS, stateOf, untilSteady } from './gas-layer.js';

export const gasPoiseuille = defineCase({
  id: 'gas-poiseuille',
  summary: 'A gas driven along a channel by a body force, and heated by its own friction',
  suite: 'standard',
  parameters: {
    ...LAYER_PARAMETERS,
    mach: { ...positive(0.3, 'the peak speed of an incompressible fluid, over the sound speed'), atMost: 1 },
  },
  variants: [{ suite: 'standard', parameters: { gamma: 2, viscosityLaw: 'pressure' } }],
  setUp({ mach, ...layer }) {
    const { height, temperature } = layer;
    const peak = mach * soundSpeedIn(layer);
    const profile = heatedPoiseuille(layer.prandtl * (layer.gamma - 1) * mach ** 2, exponentOf(layer));
    const exact: ExactFlow = ([, y]) => {
      const here = profile(y / height);
      return { ux: peak * here.speed, ...stateOf(layer, here.temperature, here.pressure) };
    };
    const middle = profile(0.5);
    const rise = temperature * (middle.temperature - 1);
    const problem: Problem = {
      ...betweenPlates(layer, 1, 1),
      force: { acceleration: [(8 * layer.viscosity * peak) / height ** 2, 0, 0] },
      schedule: untilSteady(layer),
      scales: { speed: peak, temperature: [temperature, temperature + rise] },
    };
    const wavenumber = Math.PI / height;
    return {
      problem,
      exact,
      resolutions: [8, 16, 32],
      reference: collocated('The steady Navier-Stokes equations of an ideal gas in a channel'),
      quantities: () => ({ peakSpeed: peak * middle.speed, frictionalRise: rise }),
      measure: ({ final }) => measureAgainst(problem, exact, final),
      headline: 'temperature.l2',
      gates: (context) => [
        ...smoothGates('velocity.relL2', context, { wavenumber }),
        // The heat comes from the square of the shear, which varies twice as fast.
        ...smoothGates('temperature.l2', context, { wavenumber: 2 * wavenumber, share: rise }),
      ],
    };
  },
});
