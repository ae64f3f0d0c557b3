import type { ValuesOf } from '../../../references/problem.js';
import { checkScaling, SCALING_OPTIONS } from '../../lattice-units.js';
import { THIN_LAYERS } from './grids.js';

/** QUICK is most accurate at 0.5. A transient keeps clear of it, since the second-order error in its viscosity vanishes there. */
export const DEFAULT_TAU = { transient: 0.6, steady: 0.5 };

export const OPTIONS = {
  flux: {
    type: 'choice',
    choices: ['quick', 'upwind', 'central', 'linear-upwind', 'fromm'],
    default: 'quick',
    summary: 'the value at a face; linear-upwind takes the one-sided slope, and fromm the centred one',
  },
  stepper: {
    type: 'choice',
    choices: ['heun', 'semi-implicit', 'euler'],
    default: 'heun',
    summary: 'heun and semi-implicit collide by the trapezoidal rule; semi-implicit and euler advect by forward Euler',
  },
  grid: {
    type: 'choice',
    choices: ['auto', 'uniform', 'chebyshev', 'tanh', 'sinh'],
    default: 'auto',
    summary: `the spacing of the cells between walls; auto is uniform, or tanh with stretch ${THIN_LAYERS.stretch} if Re or sqrt(Ra) is above ${THIN_LAYERS.reynolds}`,
  },
  stretch: {
    type: 'number',
    above: 0,
    atMost: 20,
    summary: 'the strength of the tanh grid (below 1; default 0.98) or of the sinh grid (default 6.5)',
  },
  lattice: {
    type: 'choice',
    choices: ['auto', 'D2Q9', 'D3Q19'],
    default: 'auto',
    summary: 'the velocity set; auto is D2Q9 in two dimensions and D3Q19 in three',
  },
  force: {
    type: 'choice',
    choices: ['guo', 'unweighted'],
    default: 'guo',
    summary: "the force term: guo is Shrestha's, and unweighted is Siboni's c.F / 6",
  },
  scaling: SCALING_OPTIONS.scaling,
  tau: {
    type: 'number',
    above: 0,
    summary: `the physical relaxation time in units of (mean cell) / c, so nu = tau / 3 and tau=0.5 matches bgk:tau=1; implies diffusive scaling (default ${DEFAULT_TAU.steady} for a steady flow and ${DEFAULT_TAU.transient} for a transient, less for fast flows)`,
  },
  mach: SCALING_OPTIONS.mach,
  dt: {
    type: 'number',
    above: 0,
    summary: 'the time step in units of (mean cell) / c (default: a stable one for the flux, stepper, grid and tau)',
  },
} as const;

export type Options = ValuesOf<typeof OPTIONS>;

export function checkOptions(options: Options): void {
  checkScaling(options);
  const { grid, stretch } = options;
  if (stretch === undefined) return;
  if (grid !== 'tanh' && grid !== 'sinh') throw new RangeError(`stretch is for grid=tanh or grid=sinh, not ${grid}`);
  if (grid === 'tanh' && stretch >= 1) throw new RangeError(`the tanh grid's stretch must be below 1, not ${stretch}`);
}
