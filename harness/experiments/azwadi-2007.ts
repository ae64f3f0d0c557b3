import type { SettingValues } from '../../references/settings.js';
import type { Run } from '../../reports/results.js';
import type { Experiment, Experiments, Laboratory } from '../papers/experiment.js';
import { hasFailed, type Measured } from './shared/measured.js';

const CUBE_CELLS = 32;
/** Figures 5 and 6. */
const PROFILES = [
  ...[5, 10, 20, 30].map((reynolds) => ({ reynolds })),
  ...[0.2, 0.8, 1.5].map((prandtl) => ({ prandtl })),
];
/** Across the range of figure 7. */
const RAYLEIGHS = [10, 100, 1000, 10_000, 60_000];

const plate = (laboratory: Laboratory, cells: number, parameters?: SettingValues): Promise<Run['metrics']> =>
  laboratory.metrics('d2q9-d2q4:tau=0.8', 'porous-plate', cells, parameters);

function cube(solver: string, rayleigh: number, seconds: number): Experiment {
  const name = rayleigh.toExponential().replace('+', '');
  return {
    solver,
    suite: 'full',
    seconds,
    async measure(laboratory): Promise<Measured> {
      const metrics = await laboratory.metrics(solver, 'heated-cube', CUBE_CELLS, { rayleigh });
      return {
        [`nusselt-${name}`]: metrics.midplaneNusselt,
        [`nusselt-${name}-tric`]: metrics.midplaneNusselt,
        [`umax-${name}`]: metrics.largestUx,
        [`vmax-${name}`]: metrics.largestUy,
        [`wmax-${name}`]: metrics.largestUz,
      };
    },
  };
}

export const experiments: Experiments = {
  'porous-plate': {
    solver: 'd2q9-d2q4',
    suite: 'standard',
    seconds: 0.8,
    async measure(laboratory): Promise<Measured> {
      const [coarse, fine] = [await plate(laboratory, 32), await plate(laboratory, 64)];
      const measured: Measured = { profiles: 0 };
      for (const [name, metric] of Object.entries({ velocity: 'ux', temperature: 'temperature' })) {
        measured[`${name}-error`] = fine[`${metric}.relL2`];
        measured[`${name}-order`] = Math.log2(coarse[`${metric}.relL2`] / fine[`${metric}.relL2`]);
      }
      for (const parameters of PROFILES)
        measured.profiles = Math.max(measured.profiles, (await plate(laboratory, 64, parameters))['temperature.l2']);
      return measured;
    },
  },
  'rayleigh-range': {
    solver: 'd2q9-d2q4',
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      let highest = 0;
      for (const rayleigh of RAYLEIGHS) {
        // A low viscosity keeps the buoyancy small in lattice units.
        const run = await laboratory.run('d2q9-d2q4:tau=0.53,walls=zou-he', 'porous-plate', 32, { rayleigh });
        if (hasFailed(run)) break;
        highest = rayleigh;
      }
      return { 'highest-rayleigh': highest };
    },
  },
  'cube-1e3': cube('d3q27-d3q8', 1e3, 15),
  'cube-1e4': cube('d3q27-d3q8', 1e4, 20),
  'cube-1e5': cube('d3q27-d3q8:energy=D3Q27', 1e5, 50),
};
