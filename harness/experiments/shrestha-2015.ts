import { observedOrder } from '../convergence/order.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { hasFailed, type Measured } from './shared/measured.js';
import { timeStepLimits } from './shared/time-step-limits.js';

/** At tau = 0.25 and 0.5 this end time is a whole number of steps of dx / c, so that dt stays 1. */
const KOLMOGOROV = { wave: [0, 1, 0], viscosity: 1 / 60, time: 1.25 };
/** The channel of figure 4.13, and its relaxation time, in the thesis's units. */
const [WIDTH, TAU] = [64, 0.5];
const ROLLS = { rayleigh: 1e4, prandtl: 1, aspect: 2.02 };

const orderOf = (coarse: number, fine: number): number =>
  observedOrder({ spacing: 2, error: coarse }, { spacing: 1, error: fine });

const channelError = async (laboratory: Laboratory, solver: string, cells: number): Promise<number> =>
  (await laboratory.metrics(solver, 'poiseuille', cells))['velocity.relL2'];

/** The candidate whose error is least in size. */
async function best(candidates: readonly number[], errorOf: (candidate: number) => Promise<number>): Promise<number> {
  const errors: number[] = [];
  for (const candidate of candidates) errors.push(Math.abs(await errorOf(candidate)));
  return candidates[errors.indexOf(Math.min(...errors))];
}

/** Bisects on whether Poiseuille flow reaches its steady state. */
async function largestStep(laboratory: Laboratory, stepper: string, tau: number): Promise<number> {
  let [stable, unstable] = [0.1, 2.5];
  while (unstable / stable > 1.005) {
    const dt = Math.sqrt(stable * unstable);
    const run = await laboratory.run(`finite-volume:stepper=${stepper},tau=${tau},dt=${dt}`, 'poiseuille', 16);
    [stable, unstable] = hasFailed(run) ? [stable, dt] : [dt, unstable];
  }
  return stable;
}

export const experiments: Experiments = {
  kolmogorov: {
    solver: 'finite-volume',
    suite: 'standard',
    seconds: 0.5,
    async measure(laboratory): Promise<Measured> {
      const errorOf = async (solver: string, cells: number): Promise<number> =>
        (await laboratory.metrics(solver, 'shear-viscosity', cells, KOLMOGOROV))['viscosity.ratio'] - 1;
      const error = (tau: number, cells: number): Promise<number> => errorOf(`finite-volume:tau=${tau},dt=1`, cells);
      const measured: Measured = {};
      for (const tau of [0.25, 0.5])
        for (const cells of [16, 64]) measured[`viscosity-error-${tau}-${cells}`] = await error(tau, cells);
      return {
        ...measured,
        'shear-order': orderOf(measured['viscosity-error-0.25-64'], await error(0.25, 128)),
        'best-tau': await best([0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], (tau) => error(tau, 64)),
        'streaming-gain-shear': Math.abs(measured['viscosity-error-0.5-64'] / (await errorOf('bgk:tau=1', 64))),
      };
    },
  },
  poiseuille: {
    solver: 'finite-volume:tau=0.5',
    suite: 'full',
    seconds: 12,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const grid of ['uniform', 'chebyshev', 'tanh', 'sinh']) {
        const name = (cells: number): string => `poiseuille-${grid}-${cells}`;
        for (const cells of [16, 32, 64])
          measured[name(cells)] = await channelError(laboratory, `finite-volume:tau=0.5,grid=${grid}`, cells);
        measured[`poiseuille-order-${grid}`] = orderOf(measured[name(32)], measured[name(64)]);
      }
      return measured;
    },
  },
  fluxes: {
    solver: 'finite-volume:tau=0.5',
    suite: 'standard',
    seconds: 0.6,
    async measure(laboratory): Promise<Measured> {
      const measured: Measured = {};
      for (const flux of ['quick', 'upwind', 'central', 'linear-upwind', 'fromm'])
        measured[`poiseuille-${flux}`] = await channelError(laboratory, `finite-volume:tau=0.5,flux=${flux}`, 32);
      const { 'poiseuille-quick': quick, ...others } = measured;
      return {
        ...others,
        'quick-fits': Math.min(others['poiseuille-upwind'], others['poiseuille-central']) / quick,
        'streaming-gain-poiseuille': quick / (await channelError(laboratory, 'bgk:tau=1', 32)),
      };
    },
  },
  stretching: {
    solver: 'finite-volume:grid=tanh',
    suite: 'standard',
    seconds: 1.5,
    async measure(laboratory): Promise<Measured> {
      // The options count tau in cells, and the channel has WIDTH / cells units in each.
      const tanh = (cells: number): Promise<number> =>
        channelError(laboratory, `finite-volume:grid=tanh,tau=${(TAU * cells) / WIDTH}`, cells);
      const streaming = (cells: number): Promise<number> =>
        channelError(laboratory, `bgk:tau=${0.5 + (TAU * cells) / WIDTH}`, cells);
      const target = await tanh(11);
      const counts = Array.from({ length: 8 }, (_, index) => 43 + index);
      return {
        'tanh-11': target,
        'tanh-optimum': await best([9, 10, 11, 12, 13], tanh),
        'streaming-equivalent': await best(counts, async (cells) => (await streaming(cells)) - target),
      };
    },
  },
  rolls: {
    solver: 'finite-volume:tau=0.288',
    suite: 'full',
    seconds: 6,
    async measure(laboratory): Promise<Measured> {
      // This tau puts the free-fall speed at 0.3 c.
      const rolls = (grid: string): Promise<Measured> =>
        laboratory.metrics(`finite-volume:tau=0.288,${grid}`, 'convection-rolls', 32, ROLLS);
      const [uniform, tanh] = [await rolls('grid=uniform'), await rolls('grid=tanh,stretch=0.9')];
      return {
        'rolls-nusselt': uniform.nusselt,
        'rolls-error-uniform': uniform['nusselt.error'],
        'rolls-error-tanh': tanh['nusselt.error'],
      };
    },
  },
  'time-step': {
    solver: 'finite-volume',
    suite: 'full',
    seconds: 2,
    async measure(laboratory): Promise<Measured> {
      const limit = await largestStep(laboratory, 'heun', 0.5);
      const others = [
        await largestStep(laboratory, 'euler', 0.125),
        await largestStep(laboratory, 'semi-implicit', 0.125),
      ];
      return {
        'largest-step': limit,
        'largest-step-eigenvalues': limit,
        'heun-gain': (await largestStep(laboratory, 'heun', 0.125)) / Math.max(...others),
      };
    },
  },
  eigenvalues: timeStepLimits(
    { euler: 'stepper=euler', 'semi-implicit': 'stepper=semi-implicit', heun: 'stepper=heun' },
    [0.125, 0.5],
  ),
};
