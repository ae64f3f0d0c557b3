/**
 * Tests that gravity does no work on a gas at rest, and that the conductivity is constant: a force that heats, or a
 * conductivity that follows the pressure, bends the straight temperature profile.
 */
import { defineCase, type Gate } from '../../case.js';
import { temperatureFall } from '../../exact/polytrope-modes.js';
import { closedForm, measureAgainst } from '../../measures/exact-study.js';
import { atMost, withinBudget } from '../../measures/gates.js';
import { weightedMean } from '../../measures/norms.js';
import { positive } from '../../parameters.js';
import type { Problem, State, Vector } from '../../problem.js';
import { gravityOf, POLYTROPE_PARAMETERS, polytropeAtRest, restingState, STRATIFICATION } from './polytrope.js';

const ROWS = 48;

export const hydrostaticColumn = defineCase({
  id: 'hydrostatic-column',
  summary: 'A polytropic gas that conducts heat and stays at rest under gravity',
  suite: 'standard',
  parameters: {
    stratification: positive(0.5, STRATIFICATION),
    ...POLYTROPE_PARAMETERS,
    viscosity: positive(0.006, 'dynamic viscosity, the same everywhere'),
    time: positive(1, 'of the run, in thermal diffusion times'),
  },
  variants: [{ suite: 'standard', parameters: { gamma: 5 / 3, stratification: 0.3 } }],
  setUp({ viscosity, prandtl, time, ...layer }) {
    const fall = temperatureFall(layer.stratification);
    const endTime = (time * prandtl) / viscosity;
    const problem: Problem = {
      ...polytropeAtRest(layer, { viscosity, prandtl }),
      schedule: { kind: 'transient', endTime },
    };
    const exact = (point: Vector): State => ({ ux: 0, uy: 0, ...restingState(layer, point) });
    return {
      problem,
      exact,
      resolutions: [ROWS / 2, ROWS],
      reference: closedForm('The polytrope T = 1 - e y, rho = T^m under gravity (m + 1) e, with e = 2 Z / (2 + Z).'),
      quantities: () => ({
        gravity: gravityOf(layer),
        temperatureFall: fall,
        densityRatio: (1 + layer.stratification) ** layer.polytropicIndex,
      }),
      observe: ({ fields: { density }, weights }): Record<string, number> =>
        density ? { mass: weightedMean(density, weights) } : {},
      measure({ final, series: { t, mass } }) {
        const { metrics, curves } = measureAgainst(problem, exact, final);
        return {
          curves,
          metrics: {
            ...metrics,
            ...('temperature.linf' in metrics && { temperatureError: metrics['temperature.linf'] / fall }),
            ...(mass?.length > 1 && t[0] === 0 && { massDrift: Math.abs(mass[mass.length - 1] / mass[0] - 1) }),
          },
        };
      },
      headline: 'temperatureError',
      gates: (context): Gate[] => [
        atMost(
          'temperatureError',
          1e-3 * Math.max(1, ROWS * context.spacing) ** context.order,
          `a thousandth of the fall in temperature on ${ROWS} rows, and more on fewer at the order claimed: a quarter of the truncation budget (pi h)^2`,
        ),
        withinBudget('pressure.relL2', context, { wavenumber: Math.max(Math.PI, gravityOf(layer) / (1 - fall / 2)) }),
        atMost(
          'massDrift',
          Math.max(1e-12, (1e-16 * endTime) / (context.timeStep ?? endTime)),
          'the walls are impermeable, so only round-off may change the mass: 1e-12, or one rounding in each step of a longer run',
        ),
      ],
    };
  },
});
