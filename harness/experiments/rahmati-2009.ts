import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';

const [BGK, MRT, HYBRID] = ['incompressible-bgk', 'incompressible-mrt', 'incompressible-hybrid'];

export const experiments: Experiments = {
  lid: {
    solver: MRT,
    suite: 'full',
    seconds: 3,
    async measure(laboratory): Promise<Measured> {
      const fine = await laboratory.metrics(MRT, 'lid-cube', 32);
      const coarse = await laboratory.metrics(MRT, 'lid-cube', 21);
      return {
        'cube-100': fine['extrema.error'],
        'vortex-x': fine.vortexX,
        'vortex-y': fine.vortexY,
        'cube-21': coarse.lowestUy,
      };
    },
  },
  stability: {
    solver: MRT,
    suite: 'full',
    seconds: 10,
    async measure(laboratory): Promise<Measured> {
      const mrt = await laboratory.run(MRT, 'lid-cube', 32, { reynolds: 1000 });
      const bgk = await laboratory.run(BGK, 'lid-cube', 32, { reynolds: 1000 });
      return {
        'mrt-converges': mrt.failure ? 0 : 1,
        'bgk-diverges': bgk.failure?.verdict === 'diverged' ? 1 : 0,
        'cube-1000': mrt.metrics['extrema.error'],
      };
    },
  },
  step: {
    solver: MRT,
    suite: 'full',
    seconds: 2,
    measure: async (laboratory): Promise<Measured> => ({
      'step-mrt': (await laboratory.metrics(MRT, 'backward-step', 33)).reattachment,
      'step-bgk': (await laboratory.metrics(BGK, 'backward-step', 33)).reattachment,
    }),
  },
  'shear-layer': {
    solver: MRT,
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      const error = async (mach: number): Promise<number> =>
        (await laboratory.metrics(`${MRT}:mach=${mach}`, 'double-shear-layer', 128))['crossEnergy.relL2'];
      const [fast, slow] = [await error(0.1), await error(0.05)];
      return { 'shear-layer': slow, 'no-compressibility': fast / slow };
    },
  },
  'heated-cube': {
    solver: HYBRID,
    suite: 'full',
    seconds: 8,
    measure: async (laboratory): Promise<Measured> => ({
      'heated-cube': (await laboratory.metrics(HYBRID, 'heated-cube', 32)).wallNusselt,
      'heated-cube-21': (await laboratory.metrics(HYBRID, 'heated-cube', 21)).nusselt,
    }),
  },
  patch: {
    solver: HYBRID,
    suite: 'full',
    seconds: 4,
    async measure(laboratory): Promise<Measured> {
      const { rollRadius, rollHeight } = await laboratory.metrics(HYBRID, 'heated-patch', 12);
      return { 'patch-radius': rollRadius, 'patch-height': rollHeight };
    },
  },
};
