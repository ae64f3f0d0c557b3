import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

const SOLVER = 'bgk-14';
/** The paper's amplitude is 0.2 in lattice units, where the sound speed is sqrt(24/23). */
const AT_PAPER_SPEED = `${SOLVER}:mach=${(0.2 / Math.sqrt(24 / 23)).toPrecision(4)}`;

export const experiments: Experiments = {
  waves: {
    solver: SOLVER,
    suite: 'standard',
    seconds: 0.2,
    async measure(laboratory): Promise<Measured> {
      const sound = await laboratory.metrics(SOLVER, 'sound-wave', 64, { bulkRatio: 7 / 69, viscosity: 5e-3 });
      const measured: Measured = { 'sound-damping': sound['damping.relError'] };
      for (const tau of [0.6, 0.8, 3]) {
        const shear = await laboratory.metrics(`${SOLVER}:tau=${tau}`, 'shear-viscosity', 64, { wave: [0, 1, 0] });
        measured[`viscosity-${tau}`] = shear['viscosity.relError'];
      }
      return measured;
    },
  },
  beltrami: {
    solver: SOLVER,
    suite: 'full',
    seconds: 5,
    async measure(laboratory): Promise<Measured> {
      const error = async (cells: number): Promise<number> =>
        (await laboratory.metrics(SOLVER, 'beltrami', cells))['velocity.relL2'];
      return { 'beltrami-order': Math.log2((await error(32)) / (await error(64))) };
    },
  },
  'taylor-green': {
    solver: AT_PAPER_SPEED,
    suite: 'full',
    seconds: 7,
    async measure(laboratory): Promise<Measured> {
      const metrics = await laboratory.metrics(AT_PAPER_SPEED, 'taylor-green-3d', 64, { reynolds: 200, time: 7 });
      return { 'enstrophy-peak': metrics['peakEnstrophy.error'], 'enstrophy-peak-time': metrics.peakTime };
    },
  },
  spectral: {
    solver: 'spectral',
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      const metrics = await laboratory.metrics('spectral', 'taylor-green-3d', 32, { reynolds: 100, time: 5.5 });
      return { 'spectral-energy': metrics['energy.relL2'] };
    },
  },
  turbulence: {
    solver: SOLVER,
    suite: 'full',
    seconds: 5,
    async measure(laboratory): Promise<Measured> {
      const { 'largeEddies.error': large, 'smallEddies.error': small } = await laboratory.metrics(
        SOLVER,
        'decaying-turbulence',
        64,
      );
      return { 'large-eddies': large, 'small-eddies': small / large };
    },
  },
};
