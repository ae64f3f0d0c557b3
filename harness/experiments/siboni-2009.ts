import { fitLine } from '../../references/measures/fit.js';
import type { Experiments } from '../papers/experiment.js';
import type { Measured } from './shared/measured.js';
import { timeStepLimits } from './shared/time-step-limits.js';

const TAU = 0.5;
const [AXIS, DIAGONAL] = [
  [0, 1, 0],
  [1, 1, 0],
];

export const experiments: Experiments = {
  viscosity: {
    solver: 'finite-volume:stepper=euler',
    suite: 'standard',
    seconds: 1.5,
    async measure(laboratory): Promise<Measured> {
      /** In units of c dx. */
      const viscosity = async (flux: string, cells: number, wave = AXIS, tau = TAU): Promise<number> => {
        const solver = `finite-volume:flux=${flux},stepper=euler,tau=${tau},dt=0.1`;
        return ((await laboratory.metrics(solver, 'shear-viscosity', cells, { wave }))['viscosity.ratio'] * tau) / 3;
      };
      const measured: Measured = {};
      const orders: number[] = [];
      for (const flux of ['upwind', 'central', 'linear-upwind', 'fromm']) {
        const [coarse, fine] = [await viscosity(flux, 64), await viscosity(flux, 128)];
        const law = (flux === 'upwind' ? TAU + 0.5 : TAU) / 3;
        orders.push(Math.log2((coarse - law) / (fine - law)));
        measured[`law-${flux}`] = fine;
        measured[`axis-${flux}`] = coarse;
        measured[`diagonal-${flux}`] = await viscosity(flux, 64, DIAGONAL);
      }
      const [short, long] = [await viscosity('upwind', 128, AXIS, 0.125), await viscosity('upwind', 128, AXIS, 0.25)];
      const line = fitLine([0.125, 0.25, TAU], [short, long, measured['law-upwind']]);
      return {
        ...measured,
        'upwind-isotropic': measured['diagonal-upwind'],
        'upwind-slope': line.slope,
        'upwind-intercept': line.intercept,
        'gap-order': orders.toSorted((a, b) => Math.abs(b - 2) - Math.abs(a - 2))[0],
      };
    },
  },
  poiseuille: {
    solver: 'finite-volume:force=unweighted',
    suite: 'standard',
    seconds: 0.7,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const flux of ['upwind', 'central', 'linear-upwind']) {
        const solver = `finite-volume:flux=${flux},stepper=euler,force=unweighted,tau=${TAU}`;
        measured[`poiseuille-${flux}`] = (await laboratory.metrics(solver, 'poiseuille', 32))['velocity.relL2'];
      }
      return measured;
    },
  },
  eigenvalues: timeStepLimits(
    Object.fromEntries(
      ['upwind', 'central', 'linear-upwind', 'fromm'].map((flux) => [flux, `flux=${flux},stepper=euler`]),
    ),
    [TAU],
  ),
};
