/** Sun 2000, in its own lattice units: gamma = 1.4, and the temperature is the internal energy e. */
import { periodicBox } from '../../references/domains.js';
import { type GasPhysics, type Problem, pointOf } from '../../references/problem.js';
import { ROW_HEIGHT } from '../../solvers/lattices/triangular.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { departureOf, flowAt, studyOf } from '../papers/own-problems.js';
import { PAPER_SOD } from './krivovichev-2023.js';
import type { Measured } from './shared/measured.js';

const MODELS = ['I', 'II'];
const ENERGIES = [0.5, 1, 1.5, 2, 2.5, 3];
const PERIOD = 199;
const [GAMMA, R] = [1.4, 0.4];
/** The energy at which the sound speed is 1/2. */
const E0 = 0.25 / (GAMMA * R);

/** A viscosity of p dt / 2 makes the time step dt. */
const steppingBy = (timeStep: number, gasConstant = R): GasPhysics => ({
  kind: 'gas',
  gamma: GAMMA,
  gasConstant,
  transport: { viscosity: timeStep / 2, prandtl: GAMMA, referencePressure: 1 },
});

/** -ln(v / v0) / t at the node nearest the crest. */
async function decayRate(laboratory: Laboratory, model: string, energy: number, amplitude: number): Promise<number> {
  // Even rows have their nodes a quarter of a spacing beyond whole numbers.
  const wave = (x: number): number => amplitude * Math.sin((2 * Math.PI * (x - 0.25)) / PERIOD);
  const problem: Omit<Problem, 'schedule'> = {
    ...periodicBox(2, PERIOD, [false, true, true]),
    physics: steppingBy(1),
    initial: ([x]) => ({ density: 1, pressure: R * energy, uy: wave(x) }),
    scales: { speed: amplitude },
  };
  const flow = await flowAt(laboratory, `adaptive:model=${model}`, problem, PERIOD, 4500 / energy);
  const crest = 2 * Math.round(PERIOD / 4);
  return -Math.log((flow.fields.uy as Float64Array)[crest] / wave(pointOf(flow, crest)[0])) / flow.time;
}

async function tableOne(laboratory: Laboratory): Promise<Measured> {
  const rates: Measured = { 'weak-wave': 1e4 * (await decayRate(laboratory, 'II', 2, 0.01)) };
  for (const model of MODELS) {
    for (const energy of ENERGIES)
      rates[`rate-${model.length}-${10 * energy}`] = 1e4 * (await decayRate(laboratory, model, energy, 0.3));
  }
  return rates;
}

/** The largest relative errors of velocity and temperature, on 32 rows. */
async function couetteErrors(laboratory: Laboratory, speed: number, rise: number): Promise<number[]> {
  const gas = { gamma: GAMMA, gasConstant: R, density: 1, temperature: E0, viscosity: (R * E0) / 2, prandtl: GAMMA };
  const walls = { viscosityLaw: 'pressure', mach: 2 * speed, heating: rise / E0, height: 31 * ROW_HEIGHT };
  const { problem, exact } = studyOf('compressible-couette', { ...gas, ...walls });
  const flow = await flowAt(laboratory, 'adaptive', problem, 31, 20000);
  const largest = (field: 'ux' | 'temperature'): number =>
    departureOf(flow, field, (point) => Number(exact?.(point, 0)[field])).largest;
  return [largest('ux') / speed, largest('temperature') / E0];
}

async function couette(laboratory: Laboratory): Promise<Measured> {
  const errors: number[] = [];
  for (const speed of [0.25, 0.5]) errors.push(...(await couetteErrors(laboratory, speed, 0)));
  for (const speed of [0.25, 0.5, Math.SQRT1_2, 1]) errors.push(...(await couetteErrors(laboratory, speed, 0.05)));
  return {
    couette: Math.max(...errors),
    'couette-mach-3': Math.max(...(await couetteErrors(laboratory, 1.5, 0))),
    'couette-hot-wall': (await couetteErrors(laboratory, 0.5, 1))[0],
  };
}

async function sod({ metrics }: Laboratory): Promise<Measured> {
  const errors: Measured = {};
  for (const model of MODELS) {
    const run = await metrics(`adaptive:model=${model},velocityScale=4`, 'sod', 400, PAPER_SOD);
    errors[`sod-${model.length}`] = run['density.l1'];
  }
  return errors;
}

const REFLECTION = { gamma: GAMMA, mach: 2.9, angle: 29, length: 3 };

async function reflection({ metrics }: Laboratory, cells: number): Promise<Measured> {
  const { reflectedDensity, reflectedVelocity, reflectedPressure, foot } = await metrics(
    'adaptive:velocityScale=2',
    'shock-reflection',
    cells,
  );
  return {
    [`density-${cells}`]: reflectedDensity,
    [`velocity-${cells}`]: reflectedVelocity,
    [`pressure-${cells}`]: reflectedPressure,
    [`foot-${cells}`]: foot,
  };
}

/** Figure 9. The paper gives no wall temperature; this is the inflow's. */
async function boundaryLayer(laboratory: Laboratory): Promise<Measured> {
  const cells = 120;
  const { problem } = studyOf('shock-reflection', REFLECTION);
  const [ends, [, top], span] = problem.boundaries;
  const viscous: Problem = {
    ...problem,
    physics: steppingBy(0.5 / cells, 1),
    boundaries: [ends, [{ kind: 'wall', temperature: 1 / GAMMA }, top], span],
  };
  const flow = await flowAt(laboratory, 'adaptive', viscous, cells, 500 / cells);
  const reversed = [...flow.weights.keys()]
    .filter((point) => (flow.fields.ux as Float64Array)[point] < 0)
    .map((point) => pointOf(flow, point)[0]);
  return { separation: Math.min(REFLECTION.length, ...reversed), reattachment: Math.max(0, ...reversed) };
}

export const experiments: Experiments = {
  'table-1': { solver: 'adaptive', suite: 'full', seconds: 6, measure: tableOne },
  couette: { solver: 'adaptive', suite: 'standard', seconds: 1.5, measure: couette },
  sod: { solver: 'adaptive', suite: 'standard', seconds: 0.2, measure: sod },
  reflection: {
    solver: 'adaptive',
    suite: 'standard',
    seconds: 0.6,
    measure: (laboratory) => reflection(laboratory, 40),
  },
  'reflection-fine': {
    solver: 'adaptive',
    suite: 'full',
    seconds: 15,
    measure: (laboratory) => reflection(laboratory, 120),
  },
  'boundary-layer': { solver: 'adaptive', suite: 'full', seconds: 15, measure: boundaryLayer },
};
