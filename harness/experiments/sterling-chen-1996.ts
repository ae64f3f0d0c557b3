/** Sterling and Chen 1996: the largest stable speed of lattice BGK, with the flow and the waves along x. */
import { periodicBox } from '../../references/domains.js';
import type { Problem, Snapshot, Vector } from '../../references/problem.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { growthAt, rankWaves, type Wave } from '../stability/growth.js';
import { evenLadder, findLimit } from '../stability/limit.js';
import { speedLimit } from '../stability/limits.js';
import { type Subject, subjectOf } from '../stability/subject.js';
import { waveGrid } from '../stability/waves.js';
import type { Measured } from './shared/measured.js';

/** The paper's wavenumbers: 0.1, 0.3, ..., 3.1. */
const PARALLEL = Array.from({ length: 16 }, (_, index): Vector => [0.1 + 0.2 * index, 0, 0]);
const SPEEDS = evenLadder(0.6, 30);

export const hexagonal = (alpha: number): string => `lattice=D2Q7,alpha=${alpha}`;
/** Along the middle of the stable strip of figure 4. */
export const square = (alpha: number, beta = 1 / 4 - alpha / 3): string => `lattice=D2Q9,alpha=${alpha},beta=${beta}`;
const cubic = (alpha: number, beta = 0.2 - 0.3 * alpha): string => `lattice=D3Q15,alpha=${alpha},beta=${beta}`;
/** The curves of figure 3. */
export const CURVES = { d2q7: hexagonal(0.7), d2q9: square(4 / 9, 1 / 9), d3q15: cubic(1 / 8) };

type Solvers = Pick<Laboratory, 'solver'>;

const subjectAt = ({ solver }: Solvers, options: string, tau: number, ux = 0): Subject =>
  subjectOf(solver(`rest-bgk:${options}`), { state: { ux }, details: { tau } });

export function stableSpeed(
  solvers: Solvers,
  options: string,
  tau: number,
  wavevectors: readonly Vector[] = PARALLEL,
): number {
  const search = { ladder: SPEEDS, wavevectors, halvings: 9 };
  return speedLimit(subjectAt(solvers, options, tau), [1, 0, 0], search).value ?? 0;
}

function parallelWaves(laboratory: Laboratory): Measured {
  const worst = (options: string, speed: number): Wave =>
    rankWaves(subjectAt(laboratory, options, 0.5, speed).scheme, PARALLEL)[0];
  const [first, second] = [worst(hexagonal(0.2), 0.2), worst(hexagonal(0.3), 0.23)];
  const measured: Measured = {
    'worst-wave-alpha-0.2': first.wavevector[0],
    'worst-wave-alpha-0.3': second.wavevector[0],
    'radius-alpha-0.2': Math.exp(first.growth),
    'radius-alpha-0.3': Math.exp(second.growth),
    'worst-wave-d2q9': worst(CURVES.d2q9, 0.34).wavevector[0],
    'worst-wave-d3q15': worst(CURVES.d3q15, 0.34).wavevector[0],
    'd2q9-alpha-0': stableSpeed(laboratory, square(0), 0.5),
  };
  for (const [name, options] of Object.entries(CURVES)) {
    for (const tau of [0.5, 0.55, 0.6, 0.7, 2]) measured[`${name}-tau-${tau}`] = stableSpeed(laboratory, options, tau);
    measured[`${name}-inviscid`] = measured[`${name}-tau-0.5`];
    measured[`${name}-plateau`] = measured[`${name}-tau-2`];
  }
  const alphas = [0.2, 0.4, 0.6, 2 / 3, 0.7, 0.8];
  const speeds = alphas.map((alpha) => stableSpeed(laboratory, hexagonal(alpha), 0.5));
  const edge = (optionsAt: (beta: number) => string, speed: number, middle: number, reach: number): number => {
    const ladder = evenLadder(reach, 12).map((step) => middle + step);
    const schemeAt = (beta: number): Subject['scheme'] => subjectAt(laboratory, optionsAt(beta), 0.5, speed).scheme;
    return findLimit(schemeAt, { ladder, wavevectors: PARALLEL, halvings: 6 }).value ?? Number.NaN;
  };
  return {
    ...measured,
    'best-alpha': alphas[speeds.indexOf(Math.max(...speeds))],
    'best-alpha-speed': Math.max(...speeds),
    'd2q7-monotonic': stableSpeed(laboratory, CURVES.d2q7, 0.51) - measured['d2q7-tau-0.5'],
    'd2q9-least-beta': edge((beta) => square(4 / 9, beta), 0.3, 0.12, -0.12),
    'd2q9-most-beta': edge((beta) => square(4 / 9, beta), 0.3, 0.12, 0.15),
    'd3q15-least-beta': edge((beta) => cubic(1 / 8, beta), 0.32, 0.15, -0.12),
    'd3q15-most-beta': edge((beta) => cubic(1 / 8, beta), 0.32, 0.15, 0.06),
  };
}

function obliqueWaves(laboratory: Laboratory): Measured {
  const { wavevectors } = waveGrid(subjectAt(laboratory, CURVES.d2q9, 0.8, 0.1).scheme, { divisions: 32 });
  const limits = [0.51, 0.55, 0.6, 0.8].map(
    (tau) => [`oblique-tau-${tau}`, stableSpeed(laboratory, CURVES.d2q9, tau, wavevectors)] as const,
  );
  return {
    ...Object.fromEntries(limits),
    'parallel-is-worst': limits[0][1] / stableSpeed(laboratory, CURVES.d2q9, 0.51),
  };
}

const RUN = { cells: 64, tau: 0.55, speed: 0.35, wavenumber: (2 * Math.PI * 23) / 64, from: 200, to: 300 };

/** In lattice units. The ripple is sideways, since no change of density excites the mode that grows. */
const RIPPLED_STREAM: Problem = {
  ...periodicBox(2, RUN.cells, [false, true, true]),
  physics: { kind: 'incompressible', density: 1, viscosity: (RUN.tau - 0.5) / 3 },
  initial: ([x]) => ({ ux: RUN.speed, uy: 1e-11 * Math.cos(RUN.wavenumber * x) }),
  schedule: { kind: 'transient', endTime: RUN.to },
  scales: { speed: RUN.speed },
};

/** Of the ripple in the momentum. */
function amplitudeOf({ fields: { density, uy } }: Snapshot): number {
  const momentum = Array.from(uy ?? [], (speed, node) => speed * Number(density?.[node]));
  const part = (wave: (phase: number) => number): number =>
    momentum.reduce((total, value, node) => total + value * wave(RUN.wavenumber * node), 0);
  return Math.hypot(part(Math.cos), part(Math.sin));
}

export async function growthOfRun({ solver, context }: Pick<Laboratory, 'solver' | 'context'>): Promise<Measured> {
  const scheme = solver(`rest-bgk:tau=${RUN.tau}`);
  const simulation = await scheme.start(RIPPLED_STREAM, RUN.cells, context);
  const early = amplitudeOf(await simulation.advance(RUN.from));
  const late = amplitudeOf(await simulation.advance(RUN.to));
  await simulation.dispose?.();
  const linear = subjectOf(scheme, { state: { ux: RUN.speed } }).scheme;
  return {
    'growth-of-run': (late / early) ** (1 / (RUN.to - RUN.from)),
    'growth-of-analysis': Math.exp(growthAt(linear, [RUN.wavenumber, 0, 0])),
  };
}

export const experiments: Experiments = {
  limits: {
    solver: 'rest-bgk',
    suite: 'standard',
    seconds: 0.9,
    measure: async (laboratory) => parallelWaves(laboratory),
  },
  oblique: {
    solver: 'rest-bgk',
    suite: 'standard',
    seconds: 0.6,
    measure: async (laboratory) => obliqueWaves(laboratory),
  },
  growth: { solver: 'rest-bgk', suite: 'quick', seconds: 0.1, measure: growthOfRun },
};
