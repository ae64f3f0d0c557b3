/** Lallemand and Luo 2003: the dispersion of the energy-conserving, hybrid and octagonal models. */
import type { Experiments, Laboratory } from '../../papers/experiment.js';
import { LONG_WAVE, type Modes, modesAlong } from '../../stability/dispersion.js';
import { rankWaves } from '../../stability/growth.js';
import { evenLadder } from '../../stability/limit.js';
import { speedLimit } from '../../stability/limits.js';
import { type Analysable, type Subject, subjectOf } from '../../stability/subject.js';
import { coefficientsOf } from '../../stability/survey.js';
import { heading, waveGrid } from '../../stability/waves.js';
import type { Measured } from '../shared/measured.js';
import { energyConservingD2q13, octagonal, octagonalBgk } from './models.js';

/** At rest the shear and heat modes stand still until they merge, and then travel in opposite directions. */
const hasMerged = ({ shear }: Modes): boolean => Math.abs(shear?.speed ?? 0) > 1e-9;

/** The first of `count` equal steps up to `longest` at which they have merged; `longest` if they never do. */
const mergingWavenumber = (subject: Subject, degrees: number, longest: number, count: number): number =>
  modesAlong(subject, heading(degrees), evenLadder(longest, count).slice(1)).find(hasMerged)?.wavenumber ?? longest;

function longWaves(prefix: string, subject: Subject): Measured {
  const found = coefficientsOf(modesAlong(subject, heading(0), [LONG_WAVE])[0]);
  return {
    [`${prefix}-sound-speed`]: found.soundSpeed,
    [`${prefix}-sound-damping`]: found.soundDamping,
    [`${prefix}-viscosity`]: found.viscosity,
    [`${prefix}-diffusivity`]: found.diffusivity,
  };
}

const radiusOf = ({ scheme }: Subject, divisions: number): number =>
  Math.exp(rankWaves(scheme, waveGrid(scheme, { divisions }).wavevectors)[0].growth);

/** Figure 2: gamma = 1.2, nu = 0.01 and Pr = 0.71. The paper does not give the other rates. */
function energyConserving(): Measured {
  const subject = subjectOf(
    energyConservingD2q13({ c1: -0.41538, beta3: 0, stressRate: 1.95761, heatRate: 1.93773, otherRate: 1.5 }),
  );
  return {
    ...longWaves('d2q13', subject),
    'd2q13-modes-merge': mergingWavenumber(subject, 22.5, 0.06, 600),
    'd2q13-apart-on-axis': mergingWavenumber(subject, 0, 0.2, 100),
    'd2q13-merged-damping': coefficientsOf(modesAlong(subject, heading(22.5), [0.1])[0]).viscosity,
    'd2q13-radius': radiusOf(subject, 32),
  };
}

/** gamma = 1.2, c0^2 = 0.25, nu = 0.01 and kappa = 0.02, with every other rate 1.5. */
function hybridAt({ solver }: Pick<Laboratory, 'solver'>, lattice: string, stencil = 'lattice', ux = 0): Subject {
  const text = `hybrid-mrt:lattice=${lattice},stencil=${stencil},gamma=1.2,soundSpeed=${Math.sqrt(0.3)},bulkRate=1.5,otherRate=1.5`;
  const state = lattice === 'D2Q9' ? { ux } : { ux, uz: 0 };
  return subjectOf(solver(text), { state, details: { tau: 0.53, diffusivity: 0.02 / 1.2 } });
}

const LATTICES = ['D2Q9', 'D3Q13', 'D3Q15', 'D3Q19'];

function hybridDispersion(solvers: Pick<Laboratory, 'solver'>): Measured {
  const [{ forward, backward, heat }] = modesAlong(hybridAt(solvers, 'D3Q13', 'lattice', 0.01), heading(0), [
    LONG_WAVE,
  ]);
  return Object.assign(
    {
      'hybrid-sound-downstream': forward.speed,
      'hybrid-sound-upstream': backward.speed,
      'hybrid-heat-drift': heat?.speed,
    },
    ...LATTICES.map((lattice) => longWaves(`hybrid-${lattice.toLowerCase()}`, hybridAt(solvers, lattice))),
  );
}

function hybridStability(laboratory: Laboratory): Measured {
  const measured: Measured = {};
  for (const lattice of LATTICES) {
    const [name, divisions] = [`hybrid-${lattice.toLowerCase()}`, lattice === 'D2Q9' ? 16 : 12];
    const subject = hybridAt(laboratory, lattice);
    measured[`${name}-radius`] = radiusOf(subject, divisions);
    measured[`${name}-stencil-gain`] =
      radiusOf(hybridAt(laboratory, lattice, 'axes'), divisions) - measured[`${name}-radius`];
    measured[`${name}-modes-apart`] = mergingWavenumber(subject, 22.5, 0.5, 100);
  }
  const { wavevectors } = waveGrid(hybridAt(laboratory, 'D3Q13', 'lattice', 0.1).scheme, { divisions: 12 });
  const limit = speedLimit(hybridAt(laboratory, 'D3Q13'), heading(0), {
    ladder: evenLadder(0.5, 25),
    wavevectors,
    halvings: 6,
  });
  return { ...measured, 'hybrid-d3q13-stable-speed': limit.value ?? 0 };
}

/** Figures 5 to 7: the viscosity at |k| = 1, over its value of 0.001 for long waves. */
function octagonalViscosities({ solver }: Pick<Laboratory, 'solver'>): Measured {
  const models: Record<string, Analysable> = {
    square: solver('bgk:tau=0.503'),
    'r-1': octagonal(octagonalBgk(1, 0.504)),
    'r-0.9': octagonal(octagonalBgk(0.9, 0.50494)),
    'r-1.1': octagonal(octagonalBgk(1.1, 0.50331)),
    mrt: octagonal({
      radius: 0.6,
      c1: 0.4,
      alpha2: -6,
      stressRate: 1.96875,
      energyRate: 1.6,
      fluxRate: 1.84,
      otherRate: 1.6,
    }),
  };
  const measured: Measured = {};
  const spreads: Measured = {};
  for (const [name, model] of Object.entries(models)) {
    const values = [0, 22.5, 45].map((degrees) => {
      const { viscosity } = coefficientsOf(modesAlong(subjectOf(model), heading(degrees), [1])[0]);
      measured[`octagonal-${name}-at-${degrees}`] = viscosity / 0.001;
      return viscosity;
    });
    spreads[name] = Math.max(...values) - Math.min(...values);
  }
  const oblique = modesAlong(subjectOf(models['r-1.1']), heading(22.5), evenLadder(Math.PI, 48).slice(1));
  return {
    ...measured,
    'octagonal-less-isotropic': spreads['r-1'] / spreads.square,
    'octagonal-negative-viscosity': Math.min(...oblique.map((modes) => coefficientsOf(modes).viscosity)) / 0.001,
  };
}

export const stabilityExperiments: Experiments = {
  'mode-merging': {
    solver: 'energy-conserving D2Q13',
    suite: 'standard',
    seconds: 0.5,
    measure: async () => energyConserving(),
  },
  dispersion: {
    solver: 'hybrid-mrt',
    suite: 'standard',
    seconds: 0.3,
    measure: async (laboratory) => hybridDispersion(laboratory),
  },
  stability: {
    solver: 'hybrid-mrt',
    suite: 'full',
    seconds: 1,
    measure: async (laboratory) => hybridStability(laboratory),
  },
  octagonal: {
    solver: 'octagonal model',
    suite: 'standard',
    seconds: 0.2,
    measure: async (laboratory) => octagonalViscosities(laboratory),
  },
};
