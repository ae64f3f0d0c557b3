import type { ValuesOf } from '../../references/problem.js';
import { memoised } from '../memo.js';
import { defineSolver, type Solver, type SolverDefinition } from '../solver.js';
import { d2q16 } from './models/d2q16.js';
import { d2q65 } from './models/d2q65.js';
import { ddfD2q13, ddfD2q17 } from './models/double-distribution.js';
import type { Design } from './setup.js';
import { gasSolver } from './solver.js';

const OPTIONS = {
  scheme: {
    type: 'choice',
    choices: ['weno5', 'blended'],
    default: 'weno5',
    summary:
      'WENO5 with implicit-explicit Runge-Kutta steps, or the first-order blend of central and upwind differences',
  },
  velocityScale: {
    type: 'number',
    above: 0,
    summary: "v, in the case's units; by default it follows the temperatures and speeds",
  },
  courant: { type: 'number', above: 0, summary: 'v dt / h; by default a stable one, or 0.05 for the blended scheme' },
  blend: { type: 'number', atLeast: 0, atMost: 1, summary: 'the central share of the blended scheme; by default 0.75' },
  relaxationTime: {
    type: 'number',
    above: 0,
    summary: "of the blended scheme, in the case's units; by default the time step",
  },
} as const;

const DOUBLE_OPTIONS = {
  ...OPTIONS,
  prandtl: { type: 'number', above: 0, summary: "of the blended scheme's collision; by default 0.71" },
} as const;

type Options = ValuesOf<typeof OPTIONS> & { readonly prandtl?: number };
type Model = Pick<Design, 'model' | 'favouriteTemperature' | 'adjustablePrandtl'>;

function create(model: Model, options: Options): Solver {
  const idle = (['blend', 'relaxationTime', 'prandtl'] as const).find((name) => options[name] !== undefined);
  if (idle && options.scheme !== 'blended') throw new RangeError(`${idle} applies only with scheme=blended`);
  const { blend = 0.75, prandtl = model.adjustablePrandtl ? 0.71 : 1 } = options;
  return gasSolver({ ...options, ...model, blend, prandtl });
}

const variants = ['scheme=blended'];
const [sixteen, watari, thirteen, seventeen] = [
  memoised(d2q16),
  memoised(d2q65),
  memoised(ddfD2q13),
  memoised(ddfD2q17),
];

export const compressibleSolvers: readonly SolverDefinition[] = [
  defineSolver({
    id: 'd2q16',
    summary: 'Compressible gas at any gamma and Pr = 1, with 16 velocities off the lattice',
    suite: 'standard',
    options: {
      ...OPTIONS,
      eta: { type: 'number', above: 0, default: 5, summary: 'the internal speed of the slowest particles, over v' },
    },
    variants,
    create: ({ eta, ...options }) =>
      create({ model: (gamma) => sixteen(gamma, eta), favouriteTemperature: 0.8, adjustablePrandtl: false }, options),
  }),
  defineSolver({
    id: 'd2q65',
    summary: "Compressible gas at any gamma and Pr = 1, with Watari's 65 velocities on rings",
    suite: 'full',
    options: OPTIONS,
    variants,
    create: (options) => create({ model: watari, favouriteTemperature: 1.2, adjustablePrandtl: false }, options),
  }),
  defineSolver({
    id: 'ddf-d2q13',
    summary: 'Compressible gas at any gamma and Prandtl number, with two distributions on 13 velocities',
    suite: 'quick',
    options: DOUBLE_OPTIONS,
    variants,
    create: (options) => create({ model: thirteen, favouriteTemperature: 0.6, adjustablePrandtl: true }, options),
  }),
  defineSolver({
    id: 'ddf-d2q17',
    summary: 'Compressible gas at any gamma and Prandtl number, with two distributions on 17 velocities',
    suite: 'full',
    options: DOUBLE_OPTIONS,
    variants,
    create: (options) => create({ model: seventeen, favouriteTemperature: 0.45, adjustablePrandtl: true }, options),
  }),
];
