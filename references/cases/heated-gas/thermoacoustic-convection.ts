/**
 * Tests that heat does work. The gas by a suddenly heated plate expands like a piston and warms the rest by compression,
 * long before conduction reaches it.
 */
import { defineCase } from '../../case.js';
import { afterHeating, type Disturbance } from '../../exact/thermoacoustics.js';
import { type ExactFlow, measureAgainst } from '../../measures/exact-study.js';
import { smoothGates, withinBudget } from '../../measures/gates.js';
import { relativeError, weightedMean } from '../../measures/norms.js';
import { positive } from '../../parameters.js';
import type { Problem } from '../../problem.js';
import { pressureOf } from '../compressible/gas-parameters.js';
import { betweenPlates, LAYER_PARAMETERS, stateOf } from './gas-layer.js';

/** Of the step, against twice as many collocation points, down to the earliest time allowed. */
const COLLOCATION_ERROR = 1e-4;

export const thermoacousticConvection = defineCase({
  id: 'thermoacoustic-convection',
  summary: 'A gas between plates that is set moving, and compressed, when one of them is suddenly heated',
  suite: 'standard',
  parameters: {
    ...LAYER_PARAMETERS,
    heating: { ...positive(1e-4, "the upper plate's step, as a share of the temperature"), atMost: 0.05 },
    time: { ...positive(0.03, 'of the run, in thermal diffusion times'), atLeast: 0.01, atMost: 10 },
  },
  variants: [
    { suite: 'full', parameters: { gamma: 2 } },
    { suite: 'full', parameters: { gamma: 1.4, prandtl: 0.71 } },
  ],
  setUp({ heating, time, ...layer }) {
    const { height, temperature, viscosity, prandtl } = layer;
    const thermalSpeed = Math.sqrt(layer.gasConstant * temperature);
    const endTime = (time * prandtl * height ** 2) / viscosity;
    const gap = { gamma: layer.gamma, prandtl, viscosity: viscosity / (thermalSpeed * height) };
    let last: { time: number; disturbance: Disturbance } | undefined;
    const disturbanceAt = (t: number): Disturbance => {
      if (last?.time !== t) last = { time: t, disturbance: afterHeating(gap, (t * thermalSpeed) / height) };
      return last.disturbance;
    };
    const exact: ExactFlow = ([, y], t) => {
      if (t <= 0) return { uy: 0, ...stateOf(layer, 1, 1) };
      const here = disturbanceAt(t).at(y / height);
      const warmth = 1 + heating * here.temperature;
      return {
        uy: heating * thermalSpeed * here.speed,
        ...stateOf(layer, warmth, warmth * (1 + heating * here.density)),
      };
    };
    const problem: Problem = {
      ...betweenPlates(layer, 1, 1 + heating),
      schedule: { kind: 'transient', endTime },
      scales: { speed: heating * thermalSpeed, temperature: [temperature, temperature * (1 + heating)] },
    };
    const uncertainty = heating + COLLOCATION_ERROR;
    // The heated layer is sqrt(diffusivity t) thick, until it fills the gap.
    const wavenumber = Math.max(Math.PI, 1 / Math.sqrt(time)) / height;
    return {
      problem,
      exact,
      resolutions: [16, 32, 64],
      reference: {
        kind: 'computed',
        citation:
          'The linearised Navier-Stokes equations of an ideal gas, by Chebyshev collocation and a matrix exponential.',
        uncertainty: `linear: the terms left out and the collocation add about ${uncertainty.toExponential(1)} of the step`,
      },
      quantities: () => ({ pressureRise: disturbanceAt(endTime).meanPressure }),
      measure({ final }) {
        const { metrics, curves } = measureAgainst(problem, exact, final);
        const { pressure } = final.fields;
        const pressureRise = pressure && (weightedMean(pressure, final.weights) / pressureOf(layer) - 1) / heating;
        return {
          curves,
          metrics: {
            ...metrics,
            ...('temperature.l2' in metrics && {
              temperatureError: metrics['temperature.l2'] / (heating * temperature),
            }),
            ...(pressureRise !== undefined && { pressureRise }),
            ...relativeError('pressureRise', pressureRise, disturbanceAt(final.time).meanPressure),
          },
        };
      },
      headline: 'temperatureError',
      gates: (context) => [
        ...smoothGates('temperatureError', context, { wavenumber, uncertainty }),
        withinBudget('pressureRise.error', context, { wavenumber, uncertainty }),
      ],
    };
  },
});
