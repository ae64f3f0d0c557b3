/** Krivovichev and Bezrukova 2023, section 4: three shock tubes and a shear layer, by the paper's blended scheme. */
import { weightedMean } from '../../references/measures/norms.js';
import { PERIODIC, type Problem, type SettingValues, type Sides } from '../../references/problem.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { simulate } from '../run/simulate.js';
import { stabilityExperiments } from './krivovichev-2023/stability.js';
import type { Measured } from './shared/measured.js';

/** The paper runs d2q16 and ddf-d2q13, at v = 1. The other two fail there, and take scales at which they run. */
export const BLENDED = {
  d2q16: 'd2q16:scheme=blended,velocityScale=1,eta=25',
  d2q65: 'd2q65:scheme=blended,velocityScale=0.8',
  'ddf-d2q13': 'ddf-d2q13:scheme=blended,velocityScale=1',
  'ddf-d2q17': 'ddf-d2q17:scheme=blended,velocityScale=1.5',
};
export const PAPER_SOD = { xMin: -1, diaphragm: 0, xMax: 1, time: 0.25 };

const PAIR = ['d2q16', 'ddf-d2q13'] as const;
const GASES = { diatomic: 1.4, monatomic: 5 / 3 };
const TUBES: Readonly<Record<string, SettingValues>> = {
  'two-fans': {},
  'drifting-shock-tube': {},
  sod: { ...PAPER_SOD, gamma: GASES.monatomic },
};
const PAPER_CELLS = 500;

async function sodErrors(laboratory: Laboratory, cells: number): Promise<Measured> {
  const errors: Measured = {};
  for (const [model, solver] of Object.entries(BLENDED)) {
    for (const [gas, gamma] of Object.entries(GASES)) {
      const metrics = await laboratory.metrics(solver, 'sod', cells, { ...PAPER_SOD, gamma });
      errors[`sod-${model}-${gas}-${cells}`] = metrics['density.l1'];
    }
  }
  return errors;
}

async function threeTubes(laboratory: Laboratory): Promise<Measured> {
  const errors: Measured = {};
  let diverged = 0;
  for (const model of PAIR) {
    for (const [tube, parameters] of Object.entries(TUBES)) {
      const metrics = await laboratory.metrics(BLENDED[model], tube, PAPER_CELLS, parameters);
      errors[`${tube}-${model}`] = metrics['density.l1'];
      const { failure } = await laboratory.run(`${BLENDED[model]},relaxationTime=1e-5`, tube, PAPER_CELLS, parameters);
      if (failure?.verdict === 'diverged') diverged++;
    }
  }
  return { ...errors, 'tubes-follow-exact': Math.max(...Object.values(errors)), 'stated-parameters': diverged };
}

const OPEN: Sides = [{ kind: 'open' }, { kind: 'open' }];
const LAYER_CELLS = 100;

/** Figure 9. */
const SHEAR_LAYER: Problem = {
  physics: { kind: 'gas', gamma: GASES.monatomic, gasConstant: 1 },
  domain: {
    dimensions: 2,
    origin: [-0.1, 0, 0],
    size: [0.2, 0.2, 0.2],
    unitLength: 0.2,
    uniform: [false, false, true],
  },
  boundaries: [OPEN, OPEN, PERIODIC],
  initial: ([x, y]) => ({
    density: 3.5 - 1.5 * Math.tanh(x / 0.004),
    pressure: 2.5,
    ux: 0.05 * Math.sin(Math.PI * y) * Math.exp(-Math.PI * Math.abs(x)),
    uy: -0.5 * Math.tanh(x / 0.008),
  }),
  schedule: { kind: 'transient', endTime: 0.7 },
  scales: { speed: 0.5, temperature: [0.5, 1.25] },
};

async function shearLayer({ solver, context }: Laboratory): Promise<Measured> {
  const results: { mean: number; profile: Float64Array }[] = [];
  for (const model of PAIR) {
    const { fields, weights } = (await simulate(solver(BLENDED[model]), SHEAR_LAYER, LAYER_CELLS, context)).history
      .final;
    const [density, middle] = [fields.density as Float64Array, LAYER_CELLS ** 2 / 2];
    results.push({ mean: weightedMean(density, weights), profile: density.slice(middle, middle + LAYER_CELLS) });
  }
  const [multispeed, double] = results;
  return {
    'layer-profiles': Math.max(...multispeed.profile.map((value, cell) => Math.abs(value - double.profile[cell]))),
    'layer-means': Math.abs(multispeed.mean - double.mean),
    'layer-mean-d2q16': multispeed.mean,
    'layer-mean-ddf-d2q13': double.mean,
  };
}

export const experiments: Experiments = {
  sod: {
    solver: 'four gas models',
    suite: 'standard',
    seconds: 1.5,
    measure: (laboratory) => sodErrors(laboratory, 400),
  },
  'sod-fine': {
    solver: 'four gas models',
    suite: 'full',
    seconds: 4,
    measure: (laboratory) => sodErrors(laboratory, 800),
  },
  tubes: { solver: PAIR.join(', '), suite: 'standard', seconds: 1.5, measure: threeTubes },
  'shear-layer': { solver: PAIR.join(', '), suite: 'full', seconds: 25, measure: shearLayer },
  ...stabilityExperiments,
};
