import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

const solver = 'thermal-gas';
const GALILEAN_POINT = { gas: 'thermal', density: 2, temperature: 0.25 };
const KOLMOGOROV = { amplitude: 0.3, rows: 512, steps: 480, members: 2 };

export const experiments: Experiments = {
  waves: {
    solver,
    suite: 'full',
    seconds: 12,
    async measure({ metrics }): Promise<Measured> {
      const { soundSpeed } = await metrics(solver, 'lattice-gas-sound-wave', 32, { gas: 'thermal' });
      const { viscosity } = await metrics(solver, 'lattice-gas-shear-wave', 32, { gas: 'thermal', members: 4 });
      return { sound: soundSpeed, viscosity, 'viscosity-printed': viscosity };
    },
  },
  galilean: {
    solver,
    suite: 'full',
    seconds: 5,
    async measure({ metrics }): Promise<Measured> {
      const { convection } = await metrics(solver, 'lattice-gas-drifting-wave', 32, {
        ...GALILEAN_POINT,
        columns: 128,
      });
      const quiet = await metrics(solver, 'lattice-gas-shear-wave', 32, { ...GALILEAN_POINT, ...KOLMOGOROV });
      const loud = await metrics('fhp-gas', 'lattice-gas-shear-wave', 32, KOLMOGOROV);
      return { galilean: convection, kolmogorov: quiet.spuriousSound / loud.spuriousSound };
    },
  },
  conduction: {
    solver,
    suite: 'full',
    seconds: 5,
    async measure({ metrics }): Promise<Measured> {
      const { departure } = await metrics(solver, 'lattice-gas-conduction', 16);
      const { conductivity } = await metrics(solver, 'lattice-gas-conduction', 8, {
        hot: 1,
        cold: 5 / 7,
        rows: 32,
        columns: 128,
      });
      return { conduction: departure, conductivity, 'conductivity-printed': conductivity };
    },
  },
  benard: {
    solver,
    suite: 'full',
    seconds: 9,
    async measure({ metrics }): Promise<Measured> {
      const { rolls, nusselt } = await metrics(solver, 'lattice-gas-benard-cells', 16, { members: 2 });
      return { 'benard-rolls': rolls, 'benard-heat': nusselt };
    },
  },
};
