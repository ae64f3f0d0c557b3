import type { Experiment, Experiments, Laboratory } from '../papers/experiment.js';
import { AIR_PRANDTL, tauAtFreeFall } from './shared/free-fall.js';
import type { Measured } from './shared/measured.js';

/** The paper's grid is 101 by 50; it gives no width for the smaller ones, and twice the depth matches. */
const [DEPTH, ASPECT] = [50, 101 / 50];

interface Row {
  readonly cells: number;
  readonly prandtl: number;
  readonly tau: number;
  /** In diffusion times, where the default would be needlessly long. The next mode has died away by half of it. */
  readonly time?: number;
}

const TABLE_I: Readonly<Record<number, Row>> = {
  1: { cells: DEPTH, prandtl: 1, tau: 1 },
  2: { cells: 30, prandtl: 1, tau: 1 },
  3: { cells: 20, prandtl: 1, tau: 1 },
  4: { cells: 10, prandtl: 1, tau: 1 },
  5: { cells: DEPTH, prandtl: 0.1, tau: 1 },
  6: { cells: DEPTH, prandtl: 100, tau: 1, time: 0.12 },
  7: { cells: DEPTH, prandtl: 1, tau: 0.55, time: 0.3 },
  8: { cells: DEPTH, prandtl: 1, tau: 1.5 },
};

async function onset(laboratory: Laboratory, { cells, tau, ...fluid }: Row, shift = 'flow'): Promise<number> {
  const aspect = cells === DEPTH ? ASPECT : 2;
  const parameters = { ...fluid, aspect, lowestRayleigh: 1720, highestRayleigh: 1750, runs: 3 };
  const solver = `two-component:tau=${tau},shift=${shift}`;
  return (await laboratory.metrics(solver, 'boussinesq-onset', cells, parameters)).criticalRayleigh;
}

const tableRuns = (suite: Experiment['suite'], seconds: number, runs: readonly number[]): Experiment => ({
  solver: 'two-component',
  suite,
  seconds,
  async measure(laboratory): Promise<Measured> {
    const measured: Measured = {};
    for (const run of runs) measured[`onset-run-${run}`] = await onset(laboratory, TABLE_I[run]);
    return measured;
  },
});

export const experiments: Experiments = {
  'onset-coarse': tableRuns('standard', 1, [2, 3, 4]),
  'onset-fine': tableRuns('full', 15, [1, 5, 7, 8]),
  'onset-viscous': tableRuns('full', 35, [6]),
  'printed-shift': {
    solver: 'two-component:shift=own',
    suite: 'full',
    seconds: 2,
    measure: async (laboratory) => ({ 'onset-run-5-as-printed': await onset(laboratory, TABLE_I[5], 'own') }),
  },
  rolls: {
    solver: 'two-component',
    suite: 'full',
    seconds: 18,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const rayleigh of [2500, 5000, 10000, 20000, 30000, 50000]) {
        const solver = `two-component:tau=${tauAtFreeFall(0.1, DEPTH, rayleigh)}`;
        const parameters = { rayleigh, prandtl: AIR_PRANDTL, aspect: ASPECT };
        const metrics = await laboratory.metrics(solver, 'convection-rolls', DEPTH, parameters);
        measured[`rolls-${rayleigh}`] = metrics['nusselt.error'];
        measured[`clever-busse-${rayleigh}`] = metrics.nusselt;
      }
      return measured;
    },
  },
};
