import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

/**
 * The paper has a free-fall speed of sqrt(0.1) and, at lambda = 0.1, a sound speed of sqrt(5). The cases take a quarter
 * of the free-fall speed as their scale. The paper does not give its Courant number.
 */
const SOLVER = `gas-kinetic:mach=${(0.25 * Math.sqrt(0.1 / 5)).toPrecision(5)},cfl=0.6`;
const ONSET = { lowestRayleigh: 1720, highestRayleigh: 1735, time: 0.75 };

export const experiments: Experiments = {
  onset: {
    solver: SOLVER,
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const cells of [10, 20, 40]) {
        const metrics = await laboratory.metrics(SOLVER, 'boussinesq-onset', cells, ONSET);
        measured[`onset-${cells}`] = metrics.criticalRayleigh;
        measured[`onset-error-${cells}`] = metrics['criticalRayleigh.error'];
      }
      return measured;
    },
  },
  cavity: {
    solver: SOLVER,
    suite: 'full',
    seconds: 6,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const cells of [20, 40, 80]) {
        const { nusselt } = await laboratory.metrics(SOLVER, 'heated-cavity', cells, { rayleigh: 1e5 });
        measured[`cavity-${cells}`] = nusselt;
      }
      return measured;
    },
  },
  rolls: {
    solver: SOLVER,
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const rayleigh of [5000, 10000]) {
        const metrics = await laboratory.metrics(SOLVER, 'convection-rolls', 40, { rayleigh, prandtl: 1 });
        measured[`rolls-${rayleigh}`] = metrics['nusselt.error'];
      }
      return measured;
    },
  },
};
