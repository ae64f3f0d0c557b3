import type { Experiments } from '../papers/experiment.js';
import { stabilityExperiments } from './lallemand-luo-2003/stability.js';
import { hasFailed, type Measured } from './shared/measured.js';

/** The paper's D3Q13 at a viscosity of 0.06, with its walls at -T0 and T0. */
const hybrid = (wallTemperature: number): string => `hybrid-mrt:tau=0.68,temperatureRange=${2 * wallTemperature}`;

const PAPER = hybrid(0.05);
const NODES = 50;

export const experiments: Experiments = {
  square: {
    solver: PAPER,
    suite: 'standard',
    seconds: 1,
    async measure(laboratory): Promise<Measured> {
      const { nusselt } = await laboratory.metrics(PAPER, 'heated-cavity', NODES, { rayleigh: 1e5 });
      const hot = await laboratory.run(hybrid(1), 'heated-cavity', NODES, { rayleigh: 1e5 });
      return { square: nusselt, 'unit-temperature': hasFailed(hot) ? 0 : 1 };
    },
  },
  cube: {
    solver: PAPER,
    suite: 'full',
    seconds: 45,
    async measure(laboratory): Promise<Measured> {
      const metrics = await laboratory.metrics(PAPER, 'heated-cube', NODES, { rayleigh: 1e5 });
      return { cube: metrics.wallNusselt, 'cube-error': metrics['nusselt.error'] };
    },
  },
  ...stabilityExperiments,
};
