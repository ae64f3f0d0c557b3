import { pistonWarming } from '../../references/exact/piston.js';
import { observedOrder } from '../convergence/order.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { rankWaves } from '../stability/growth.js';
import { subjectOf } from '../stability/subject.js';
import { waveGrid } from '../stability/waves.js';
import type { Measured } from './shared/measured.js';

/** The cases' defaults are in the paper's lattice units at these relaxation times. Its walls lie on nodes. */
const [SOLVER, PRINTED] = ['supercritical:tau=0.8', 'supercritical:tau=0.8,advection=absolute'];
const CELLS = 99;
/** Steps in the diffusion time of that layer, at constant volume. */
const DIFFUSION_TIME = 15 * CELLS ** 2;

async function conduction({ run }: Laboratory): Promise<Measured> {
  const level = async (cells: number): Promise<{ spacing: number; error: number; speed: number }> => {
    const { metrics, timeStep = Number.NaN } = await run('supercritical:tau=1', 'variable-conductivity', cells);
    return {
      spacing: 1 / cells,
      error: metrics['temperature.relL2'],
      speed: metrics['velocity.linf'] * timeStep * cells,
    };
  };
  const [coarse, fine] = [await level(49), await level(99)];
  return {
    'conduction-profile': coarse.error,
    'conduction-at-rest': coarse.speed,
    'conduction-order': observedOrder(coarse, fine),
  };
}

async function piston({ metrics }: Laboratory): Promise<Measured> {
  const measured: Measured = {};
  const warmings: number[] = [];
  for (const temperature of [1.01, 1.03, 1.1, 1.23]) {
    // The paper's step would change the density by a fifth at the lowest temperature.
    const found = await metrics(SOLVER, 'piston-effect', CELLS, {
      temperature,
      step: temperature < 1.03 ? 0.0003 : 0.003,
    });
    measured[`piston-${temperature}`] = found['centreWarming.error'];
    warmings.push(found.centreWarming);
  }
  const early = await metrics(SOLVER, 'piston-effect', CELLS, { time: 2000 });
  return {
    ...measured,
    'piston-speeds-up': early.centreWarming / pistonWarming(1, 2000 / DIFFUSION_TIME)(0.5),
    'piston-nearer-critical': Math.min(...warmings.slice(1).map((further, index) => warmings[index] / further)),
    'sound-speed': (await metrics(SOLVER, 'adiabatic-sound', 200)).soundSpeed,
  };
}

async function asPrinted({ metrics, solver }: Laboratory): Promise<Measured> {
  const { scheme } = subjectOf(solver(PRINTED));
  const [worst] = rankWaves(scheme, waveGrid(scheme, { divisions: 8 }).wavevectors);
  const found = await metrics(PRINTED, 'piston-effect', CELLS, { gasConstant: 0.2 });
  // The true 2.1, and T (dp/dT) / (dp/drho) for the false heating.
  const falseGamma = 2.1 + (1.1 * 1.5) / 0.225;
  return {
    'printed-stable': Math.exp(worst.growth),
    'printed-piston': found['centreWarming.error'],
    'printed-false-gamma': found.centreWarming / pistonWarming(falseGamma, 5000 / (falseGamma * DIFFUSION_TIME))(0.5),
  };
}

async function onset({ metrics }: Laboratory): Promise<Measured> {
  const at = (expansion: number): ReturnType<typeof metrics> =>
    metrics(SOLVER, 'supercritical-onset', 19, { expansion, aspect: 40 / 19 });
  const [weak, strong] = [await at(1), await at(5)];
  return {
    onset: weak.criticalRayleighAtConstantVolume,
    'onset-incompressible': weak.criticalRayleighAtConstantVolume,
    'onset-rises': strong.criticalRayleighAtConstantVolume / weak.criticalRayleighAtConstantVolume,
    'onset-expansion-5': strong['criticalRayleigh.error'],
  };
}

export const experiments: Experiments = {
  conduction: { solver: 'supercritical', suite: 'standard', seconds: 0.3, measure: conduction },
  piston: { solver: 'supercritical', suite: 'standard', seconds: 0.5, measure: piston },
  'as-printed': { solver: 'supercritical:advection=absolute', suite: 'standard', seconds: 0.3, measure: asPrinted },
  onset: { solver: 'supercritical', suite: 'full', seconds: 1.5, measure: onset },
};
