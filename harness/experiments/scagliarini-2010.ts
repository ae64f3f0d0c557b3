/** Scagliarini et al. (2010): the onset of compressible convection, and Rayleigh-Taylor mixing. */
import { boussinesqLayer, marginalRayleigh } from '../../references/exact/convection-onset.js';
import type { SettingValues } from '../../references/settings.js';
import { observedOrder } from '../convergence/order.js';
import type { Experiment, Experiments, Laboratory } from '../papers/experiment.js';

const solver = 'd2q37';

const onset = (
  laboratory: Laboratory,
  rows: number,
  layer: SettingValues = {},
  options = '',
): ReturnType<Laboratory['metrics']> => laboratory.metrics(solver + options, 'compressible-onset', rows, layer);

/** The threshold on 128 x 64, and its departure from that of a liquid in the same box. */
function threshold(name: string, stratification: number, polytropicIndex: number, seconds: number): Experiments {
  const measure: Experiment['measure'] = async (laboratory) => {
    const { criticalRayleigh } = await onset(laboratory, 64, { stratification, polytropicIndex });
    return {
      [name]: criticalRayleigh,
      [`${name}-shift`]: criticalRayleigh / marginalRayleigh(boussinesqLayer(), Math.PI) - 1,
    };
  };
  return { [name]: { solver, suite: 'full', seconds, measure } };
}

/** A case at its defaults; `claims` names the metric that each claim takes. */
function fromCase(
  id: string,
  resolution: number,
  seconds: number,
  claims: Readonly<Record<string, string>>,
): Experiment {
  return {
    solver,
    suite: seconds < 1 ? 'standard' : 'full',
    seconds,
    async measure(laboratory) {
      const metrics = await laboratory.metrics(solver, id, resolution);
      return Object.fromEntries(Object.entries(claims).map(([claim, metric]) => [claim, metrics[metric]]));
    },
  };
}

export const experiments: Experiments = {
  hydrostatic: fromCase('hydrostatic-column', 48, 0.3, {
    'hydrostatic-temperature': 'temperatureError',
    'hydrostatic-mass': 'massDrift',
  }),
  'onset-coarse': fromCase('compressible-onset', 32, 0.8, { 'onset-coarse': 'criticalRayleigh' }),
  ...threshold('onset-a', 2 / 9, -0.942, 12),
  ...threshold('onset-b', 1 / 2, -0.971, 9),
  ...threshold('onset-c', 6 / 7, -0.980667, 7),
  ...threshold('onset-strong', 2, -0.9884, 5),
  'onset-order': {
    solver,
    suite: 'full',
    seconds: 1,
    async measure(laboratory) {
      const level = async (rows: number): Promise<{ spacing: number; error: number }> => ({
        spacing: 1 / rows,
        error: (await onset(laboratory, rows, { polytropicIndex: 0 }))['criticalRayleigh.error'],
      });
      return { 'onset-order': observedOrder(await level(16), await level(32)) };
    },
  },
  walls: {
    solver,
    suite: 'full',
    seconds: 4,
    measure: async (laboratory) => ({
      'printed-wall': (await onset(laboratory, 48, {}, ':wall=paper')).criticalRayleigh,
      'weighted-wall': (await onset(laboratory, 48, {}, ':wall=weighted')).criticalRayleigh,
    }),
  },
  'linear-growth': fromCase('rayleigh-taylor-growth', 64, 2, { 'linear-growth': 'growthRate.error' }),
  energy: fromCase('rayleigh-taylor-energy', 64, 2, {
    'kinetic-budget': 'budgetResidual',
    'total-energy': 'energyDrift',
  }),
  arrest: fromCase('rayleigh-taylor-arrest', 128, 5, {
    'arrest-length': 'lengthRatio',
    'arrest-gradient': 'gradientRatio',
  }),
  mixing: fromCase('rayleigh-taylor-mixing', 128, 35, {
    'mixing-rate': 'alpha',
    'mixing-scatter': 'alpha.standardError',
  }),
};
