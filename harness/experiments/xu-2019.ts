import type { Run } from '../../reports/results.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { AIR_PRANDTL, tauAtFreeFall } from './shared/free-fall.js';
import type { Measured } from './shared/measured.js';

/** The paper's Mach number of 0.1. */
const FREE_FALL = 0.1 / Math.sqrt(3);
/** At tau = 0.8 the step is h^2, and the diffusivity that of the paper's a = -2. */
const WAVE = { direction: 'x', driftX: 0, driftY: 0, viscosity: 0.1, diffusivity: 4 / (42 * Math.sqrt(3)), time: 1 };

async function diffusionOrder(laboratory: Laboratory, heatRates: string): Promise<number> {
  const errorAt = async (cells: number): Promise<number> =>
    (await laboratory.metrics(`d3q19-d3q7:tau=0.8,heatRates=${heatRates}`, 'temperature-wave', cells, WAVE))[
      'diffusivity.error'
    ];
  return Math.log2((await errorAt(16)) / (await errorAt(32)));
}

const cube = (laboratory: Laboratory, cells: number): Promise<Run['metrics']> =>
  laboratory.metrics(`d3q19-d3q7:tau=${tauAtFreeFall(FREE_FALL, cells, 1e4)}`, 'heated-cube', cells);

export const experiments: Experiments = {
  diffusion: {
    solver: 'd3q19-d3q7',
    suite: 'standard',
    seconds: 0.2,
    measure: async (laboratory) => ({
      'diffusion-order': await diffusionOrder(laboratory, 'fourth-order'),
      'diffusion-order-equal-rates': await diffusionOrder(laboratory, 'equal'),
    }),
  },
  cube: {
    solver: 'd3q19-d3q7',
    suite: 'full',
    seconds: 18,
    async measure(laboratory): Promise<Measured> {
      const [coarse, fine] = [await cube(laboratory, 16), await cube(laboratory, 32)];
      return {
        'cube-nusselt': fine.nusselt,
        'cube-order': Math.log2(coarse['nusselt.error'] / fine['nusselt.error']),
        'cube-heat-balance': fine.linkNusselt / fine.nusselt,
      };
    },
  },
  'cube-1e6': {
    solver: 'd3q19-d3q7',
    suite: 'full',
    seconds: 25,
    async measure(laboratory): Promise<Measured> {
      const rayleigh = 1e6;
      const { linkNusselt, peakUx, peakUy } = await laboratory.metrics('d3q19-d3q7', 'heated-cube', 32, { rayleigh });
      const freeFall = Math.sqrt(rayleigh * AIR_PRANDTL);
      return { 'nusselt-1e6': linkNusselt, 'vmax-1e6': peakUx / freeFall, 'wmax-1e6': peakUy / freeFall };
    },
  },
};
