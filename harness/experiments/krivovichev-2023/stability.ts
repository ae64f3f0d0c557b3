/** Krivovichev and Bezrukova 2023, section 3: the four gas models as equations that are continuous in space and time. */
import type { Vector } from '../../../references/problem.js';
import type { Experiments, Laboratory } from '../../papers/experiment.js';
import { modesAlong } from '../../stability/dispersion.js';
import { evenLadder } from '../../stability/limit.js';
import { speedLimit } from '../../stability/limits.js';
import { type Subject, subjectOf } from '../../stability/subject.js';
import type { Measured } from '../shared/measured.js';

const GAMMA = 5 / 3;
/** An internal energy of 1. Watari's model calls its temperature the energy. */
const temperatureOf = (model: string): number => (model === 'd2q65' ? 1 : GAMMA - 1);
const TAUS = [0.01, 0.05, 0.1, 0.5];
const MODELS = {
  'd2q16-eta-0.25': 'd2q16:eta=0.25',
  'd2q16-eta-1': 'd2q16:eta=1',
  'd2q16-eta-25': 'd2q16:eta=25',
  'ddf-d2q13': 'ddf-d2q13',
  'ddf-d2q17': 'ddf-d2q17',
  d2q65: 'd2q65',
};

type Solvers = Pick<Laboratory, 'solver'>;

function equationsOf(
  { solver }: Solvers,
  model: string,
  state: { ux?: number; temperature: number },
  tau: number,
  prandtl: number,
): Subject {
  return subjectOf(solver(model), { state, details: { gamma: GAMMA, tau, prandtl }, continuous: true });
}

/** Over wave vectors in [0, pi]^2; 0 if the gas is unstable at rest. */
function stableSpeed(solvers: Solvers, model: string, tau: number, prandtl = 0.703): number {
  const lines = evenLadder(Math.PI, model === 'd2q65' ? 4 : 8);
  const wavevectors = lines.flatMap((ky) => lines.map((kx): Vector => [kx, ky, 0])).slice(1);
  const subject = equationsOf(solvers, model, { temperature: temperatureOf(model) }, tau, prandtl);
  return speedLimit(subject, [1, 0, 0], { ladder: evenLadder(6, 24), wavevectors, halvings: 6 }).value ?? 0;
}

function stableSpeeds(laboratory: Laboratory): Measured {
  const rows = Object.entries(MODELS).map(([name, model]) => ({
    name,
    speeds: TAUS.map((tau) => stableSpeed(laboratory, model, tau)),
  }));
  const [small, middling, , thirteen, seventeen, watari] = rows.map(({ speeds }) => speeds);
  const others = rows.slice(0, -1).map(({ speeds }) => speeds);
  const [low, high] = [0.674, 0.724].map((prandtl) => stableSpeed(laboratory, 'ddf-d2q13', TAUS[1], prandtl));
  return {
    ...Object.fromEntries(
      rows.flatMap(({ name, speeds }) => speeds.map((speed, at) => [`speed-${name}-tau-${TAUS[at]}`, speed])),
    ),
    'speed-falls-with-tau': Math.max(
      ...rows.flatMap(({ speeds }) => speeds.slice(1).map((speed, at) => speed - speeds[at])),
    ),
    'small-eta-is-worse': small[1] / middling[1],
    'watari-is-best': Math.min(...[1, 2, 3].map((at) => watari[at] / Math.max(...others.map((speeds) => speeds[at])))),
    'watari-plateau': watari[3],
    'd2q17-is-worst': seventeen[1] / thirteen[1],
    'prandtl-hardly-matters': Math.abs(high / low - 1),
  };
}

/** The largest relative departure of the four slow modes from those of the Navier-Stokes equations. */
export function transportError(solvers: Solvers, model: string): number {
  const [tau, ux, temperature, prandtl] = [1e-3, 0.3, GAMMA - 1, model.startsWith('ddf') ? 0.71 : 1];
  const subject = equationsOf(solvers, model, { ux, temperature }, tau, prandtl);
  const [{ forward, backward, shear, heat }] = modesAlong(subject, [1, 0, 0], [1]);
  const [viscosity, sound] = [tau * temperature, Math.sqrt(GAMMA * temperature)];
  const soundDamping = (viscosity * (3 - GAMMA + (GAMMA - 1) / prandtl)) / 2;
  const pairs = [
    [forward, ux + sound, soundDamping],
    [backward, ux - sound, soundDamping],
    [shear, ux, viscosity],
    [heat, ux, viscosity / prandtl],
  ] as const;
  const ratios = pairs.flatMap(([mode, speed, damping]) => [
    Number(mode?.speed) / speed,
    Number(mode?.damping) / damping,
  ]);
  return Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)));
}

export const stabilityExperiments: Experiments = {
  'stable-speeds': {
    solver: 'four gas models',
    suite: 'full',
    seconds: 5,
    measure: async (laboratory) => stableSpeeds(laboratory),
  },
  transport: {
    solver: 'four gas models',
    suite: 'standard',
    seconds: 0.2,
    measure: async (laboratory) =>
      Object.fromEntries(
        ['d2q16:eta=2', 'd2q65', 'ddf-d2q13', 'ddf-d2q17'].map((model) => [
          `transport-${model.split(':')[0]}`,
          transportError(laboratory, model),
        ]),
      ),
  },
};
