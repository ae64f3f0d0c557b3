import type { Run } from '../../reports/results.js';
import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

/** The grid and the relaxation time of the paper's scheme I. */
const [CELLS, TAU] = [69, 0.6];
/** The paper's names. */
const SCHEMES = {
  IA: 'equation=first-order,force=luo',
  IB: 'equation=first-order,force=guo',
  IC: 'equation=first-order,force=kupershtokh',
  IIA: 'equation=second-order,force=luo',
  IIB: 'equation=second-order,force=guo',
  IIC: 'equation=second-order,force=kupershtokh',
};
const PEAKS = { umax: 'peakUx', vmax: 'peakUy' };

const solverOf = (scheme: keyof typeof SCHEMES, tau = TAU): string => `d2q9-d2q5:${SCHEMES[scheme]},tau=${tau}`;

export const experiments: Experiments = {
  cavity: {
    solver: 'd2q9-d2q5',
    suite: 'full',
    seconds: 12,
    async measure(laboratory): Promise<Measured> {
      const runs: Record<string, Run['metrics']> = {};
      const measured: Measured = {};
      for (const scheme of Object.keys(SCHEMES) as (keyof typeof SCHEMES)[]) {
        runs[scheme] = await laboratory.metrics(solverOf(scheme), 'heated-cavity', CELLS);
        measured[`nusselt-${scheme}`] = runs[scheme].nusselt;
      }
      for (const [name, metric] of Object.entries(PEAKS)) {
        measured[`${name}-IIB`] = runs.IIB[metric];
        for (const equation of ['I', 'II']) {
          for (const force of ['A', 'C'])
            measured[`${name}-${equation}${force}-less-${equation}B`] =
              runs[equation + force][metric] - runs[`${equation}B`][metric];
        }
      }
      const coarse = await laboratory.metrics(solverOf('IIB', 0.55), 'heated-cavity', 35);
      return {
        ...measured,
        'second-order-gain': runs.IIB.nusselt - runs.IB.nusselt,
        'nusselt-order': Math.log(coarse['nusselt.error'] / runs.IIB['nusselt.error']) / Math.log(CELLS / 35),
      };
    },
  },
  benard: {
    solver: 'd2q9-d2q5',
    suite: 'full',
    seconds: 5,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const scheme of ['IA', 'IIB'] as const)
        measured[`benard-${scheme}`] = (await laboratory.metrics(solverOf(scheme), 'benard-cavity', CELLS)).wallNusselt;
      return measured;
    },
  },
};
