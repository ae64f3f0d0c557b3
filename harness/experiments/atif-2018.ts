/** Atif, Namburi and Ansumali 2018, in lattice units and with the paper's wall and force, unless a claim says otherwise. */
import { convectingLayer } from '../../references/cases/heated-gas/gas-convection-rolls.js';
import { betweenPlates } from '../../references/cases/heated-gas/gas-layer.js';
import { channel } from '../../references/domains.js';
import { couetteStartup } from '../../references/exact/channels.js';
import type { Vector } from '../../references/problem.js';
import { gasOf } from '../../solvers/high-order/multispeed/particles.js';
import { seriesEquilibrium } from '../../solvers/high-order/rd3q67/equilibrium.js';
import { rd3q67Lattice, THETA0 } from '../../solvers/high-order/rd3q67/lattice.js';
import { numberOf } from '../../solvers/kernel/expression.js';
import { Divergence } from '../../solvers/solver.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { departureOf, flowAt, latticeGas, plateauError, studyOf } from '../papers/own-problems.js';
import { rankWaves } from '../stability/growth.js';
import { subjectOf } from '../stability/subject.js';
import type { Measured } from './shared/measured.js';

const DEFAULT = 'rd3q67:velocityScale=1';
const PAPER = `${DEFAULT},wall=paper,force=paper`;
const PRINTED = `${PAPER},equilibrium=paper`;
const SOUND_SPEED = Math.sqrt((5 * THETA0) / 3);
const WALL_SPEED = 0.02;

/** `time` is in units of H^2 / nu. */
async function startUp(
  laboratory: Laboratory,
  solver: string,
  height: number,
  relaxation: number,
  time: number,
): Promise<ReturnType<typeof departureOf>> {
  const gas = { ...latticeGas(THETA0, relaxation), height };
  const wall = { kind: 'wall', temperature: THETA0 } as const;
  const problem = {
    ...betweenPlates(gas, 1, 1),
    ...channel(height, 0, [wall, { ...wall, velocity: [WALL_SPEED, 0, 0] }]),
    scales: { speed: WALL_SPEED },
  };
  const flow = await flowAt(laboratory, solver, problem, height, (time * height ** 2) / gas.viscosity);
  const { largest, rms } = departureOf(flow, 'ux', ([, y]) => WALL_SPEED * couetteStartup(y / height, time));
  return { largest: largest / WALL_SPEED, rms: rms / WALL_SPEED };
}

async function channels(laboratory: Laboratory): Promise<Measured> {
  const rise = WALL_SPEED ** 2 / (2.5 * 5);
  const sheared = { ...latticeGas(THETA0, 0.1), height: 16, mach: WALL_SPEED / SOUND_SPEED, heating: rise / THETA0 };
  const heated = { ...latticeGas(1.25 * THETA0, 0.1), height: 16, heating: 0.4 };
  return {
    'couette-16': (await startUp(laboratory, PAPER, 16, 0.1, 0.1)).largest,
    'couette-32': (await startUp(laboratory, PAPER, 32, 0.1, 0.1)).largest,
    'couette-ghost': (await startUp(laboratory, DEFAULT, 32, 0.1, 0.1)).largest,
    conduction: (await laboratory.metrics(PAPER, 'gas-conduction', 16, heated))['temperature.linf'] / (0.5 * THETA0),
    'viscous-heating': (await laboratory.metrics(PAPER, 'compressible-couette', 16, sheared))['temperature.l2'] / rise,
  };
}

/** Figures 7 and 14, on the paper's 128 cells. */
async function transients(laboratory: Laboratory): Promise<Measured> {
  const height = 128;
  const gap = { ...latticeGas(THETA0, (1e-4 * height) / SOUND_SPEED), height, heating: 0.01, time: 0.03 };
  const heated = await laboratory.metrics(PAPER, 'thermoacoustic-convection', height, gap);
  return {
    'couette-paper': (await startUp(laboratory, PAPER, height, (WALL_SPEED * height) / (512 * THETA0), 0.005)).rms,
    'thermoacoustic-temperature': heated.temperatureError,
    'thermoacoustic-pressure': Math.abs(
      heated.pressureRise - (studyOf('thermoacoustic-convection', gap).quantities?.().pressureRise as number),
    ),
  };
}

/** The paper does not say which temperature is theta0: the left state's is tried at each of these multiples. */
const SOD_TEMPERATURES = [0.8, 1, 1.1, 1.25, 1.5];

async function tubes(laboratory: Laboratory): Promise<Measured> {
  const weak = {
    gamma: 5 / 3,
    left: [1.2, 0, 1.44 * THETA0],
    right: [1, 0, THETA0],
    xMax: 400,
    diaphragm: 200,
    time: 100,
  };
  const errors = await laboratory.metrics(`${PAPER},tau=0.55`, 'riemann', 400, weak);
  const { problem } = studyOf('sod', {
    gamma: 5 / 3,
    left: [1, 0, 1],
    right: [0.125, 0, 0.1],
    xMin: 0,
    diaphragm: 0.5,
    xMax: 1,
    time: 0.2,
  });
  const physics = { kind: 'gas', gamma: 5 / 3, gasConstant: 1, transport: { viscosity: 1e-5, prandtl: 1 } } as const;
  let finished = 0;
  for (const cells of [500, 2000]) {
    for (const multiple of SOD_TEMPERATURES) {
      const solver = `rd3q67:equilibrium=paper,velocityScale=${(multiple * THETA0) ** -0.5}`;
      if (await unlessDiverged(flowAt(laboratory, solver, { ...problem, physics }, cells, 0.2))) finished++;
    }
  }
  return { 'tube-plateaus': plateauError(errors), 'tube-density': errors['density.l1'], sod: finished };
}

async function unlessDiverged<Result>(run: Promise<Result>): Promise<Result | undefined> {
  try {
    return await run;
  } catch (error) {
    if (error instanceof Divergence) return undefined;
    throw error;
  }
}

/** Ra = 1e4 at tau = 1/2 + 0.02, between plates at (1 +- heating / 2) theta0. */
async function rolls(laboratory: Laboratory, rows: number, heating: number, steps: number): Promise<number> {
  const gravity = (1e4 * (0.02 / rows) ** 2 * THETA0) / heating;
  const { problem, nusselt } = convectingLayer({ ...latticeGas(THETA0, 0), rayleigh: 1e4, heating, gravity }, 0);
  return Number(nusselt(await flowAt(laboratory, PRINTED, problem, rows, steps / rows)));
}

async function wideRange(laboratory: Laboratory): Promise<Measured> {
  const lattice = rd3q67Lattice();
  const warm = { density: 1, velocity: [0.1, 0, 0], temperature: 1.5 * THETA0 };
  const held = numberOf(gasOf(lattice, seriesEquilibrium(lattice, warm)).temperature);
  const { scheme } = subjectOf(laboratory.solver(PRINTED), {
    state: { uz: 0, temperature: 0.5 },
    details: { tau: 0.51 },
  });
  const waves = Array.from({ length: 48 }, (_, j): Vector => [((j + 1) * Math.PI) / 24, 0, 0]);
  return {
    'conserves-energy': 3 * Math.abs(held - warm.temperature),
    'cold-stability': Math.exp(rankWaves(scheme, waves)[0].growth),
    'nusselt-wide': (await unlessDiverged(rolls(laboratory, 24, 1, 15000))) ?? 0,
  };
}

export const experiments: Experiments = {
  channels: { solver: 'rd3q67', suite: 'standard', seconds: 1.5, measure: channels },
  transients: { solver: 'rd3q67', suite: 'full', seconds: 3, measure: transients },
  tubes: { solver: 'rd3q67', suite: 'standard', seconds: 1, measure: tubes },
  'wide-range': { solver: 'rd3q67', suite: 'full', seconds: 2, measure: wideRange },
  rolls: {
    solver: 'rd3q67',
    suite: 'full',
    seconds: 60,
    measure: async (laboratory) => ({
      'nusselt-24': await rolls(laboratory, 24, 0.1, 15000),
      'nusselt-48': await rolls(laboratory, 48, 0.1, 55000),
    }),
  },
};
