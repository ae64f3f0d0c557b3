/**
 * Tests that what gravity releases turns up as motion and heat, in one resolved plume. The total shows a force that
 * heats or a wall that leaks; the kinetic budget shows a viscosity other than the one asked for.
 */
import { defineCase, type History, type Measurement } from '../../case.js';
import { energyBudget } from '../../measures/energy-budget.js';
import { seriesCurve } from '../../measures/figures.js';
import { atMost } from '../../measures/gates.js';
import { withTemperature } from '../../measures/layers.js';
import type { GasPhysics } from '../../problem.js';
import { GAMMA, growthTime, interfaceParameters, interfaceProblem, singleMode, WALLS } from './unstable-interface.js';

/** About five in each period of the box's slowest sound wave. */
const SAMPLES = 100;

const changeOf = (values: readonly number[]): number[] => values.map((value) => value - values[0]);
const largest = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

/** By the trapezoidal rule, up to each time. */
function integralOf(t: readonly number[], rate: readonly number[]): number[] {
  let total = 0;
  return rate.map((value, i) => {
    total += i === 0 ? 0 : ((value + rate[i - 1]) * (t[i] - t[i - 1])) / 2;
    return total;
  });
}

function measureBudget({ series, final }: History): Measurement {
  if (!(series.kinetic?.length > 1)) return { metrics: {} };
  const [kinetic, internal, potential] = [series.kinetic, series.internal, series.potential].map(changeOf);
  const energyDrift = largest(kinetic.map((value, i) => value + internal[i] + potential[i])) / largest(potential);
  const curves = [
    seriesCurve(series, 'internal energy gained', internal),
    seriesCurve(series, 'potential energy gained', potential),
  ];
  if (!series.buoyancy || series.t.length <= SAMPLES / 2)
    return { metrics: { energyDrift }, ...withTemperature(curves, final) };
  const [buoyancy, expansion, dissipation] = [series.buoyancy, series.expansion, series.dissipation].map((rate) =>
    integralOf(series.t, rate),
  );
  const supplied = buoyancy.map((value, i) => value + expansion[i] - dissipation[i]);
  const share = (values: readonly number[]): number => values[values.length - 1] / largest(buoyancy);
  return {
    metrics: {
      energyDrift,
      budgetResidual: largest(kinetic.map((value, i) => value - supplied[i])) / largest(buoyancy),
      expansionShare: share(expansion),
      dissipationShare: share(dissipation),
    },
    ...withTemperature([{ ...seriesCurve(series, 'kinetic energy', kinetic), reference: supplied }, ...curves], final),
  };
}

export const rayleighTaylorEnergy = defineCase({
  id: 'rayleigh-taylor-energy',
  summary: 'The energy budget of one Rayleigh-Taylor plume',
  suite: 'standard',
  parameters: {
    ...interfaceParameters({
      atwood: 0.1,
      gravity: 0.03,
      viscosity: 4e-4,
      height: 2,
      interfaceWidth: 1 / 16,
      amplitude: 1 / 32,
      time: 2.9,
    }),
    ...GAMMA,
    ...WALLS,
  },
  variants: [{ suite: 'full', parameters: { walls: 'no-slip' } }],
  setUp(flow) {
    const problem = interfaceProblem(flow, singleMode, SAMPLES);
    return {
      problem,
      resolutions: [64],
      reference: {
        kind: 'exact',
        citation: 'The balance of total and of kinetic energy in a closed, adiabatic box.',
        uncertainty: 'the kinetic balance takes its gradients from fourth-order differences of the fields',
      },
      quantities: () => ({ energyDrift: 0, budgetResidual: 0, growthTime: growthTime(flow) }),
      observe: (snapshot) => energyBudget(snapshot, problem.physics as GasPhysics, flow.gravity),
      measure: measureBudget,
      headline: 'budgetResidual',
      gates: () => [
        atMost(
          'energyDrift',
          1e-3,
          'the total is conserved; a thousandth of the released potential energy allows for the discrete work of gravity',
        ),
        atMost(
          'budgetResidual',
          0.03,
          'Scagliarini et al. (2010), Table I, close it to a few percent; here of the work of buoyancy',
        ),
      ],
    };
  },
});
