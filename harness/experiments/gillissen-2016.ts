/** Gillissen 2016, in its own lattice units and with its own wall and force, unless a claim says otherwise. */
import { convectingLayer } from '../../references/cases/heated-gas/gas-convection-rolls.js';
import { betweenPlates } from '../../references/cases/heated-gas/gas-layer.js';
import { weightedMean } from '../../references/measures/norms.js';
import { type Problem, type Snapshot, type Vector, vector } from '../../references/problem.js';
import type { Experiments, Laboratory } from '../papers/experiment.js';
import { departureOf, flowAt, latticeGas, plateauError } from '../papers/own-problems.js';
import { rankWaves } from '../stability/growth.js';
import { findLimit, geometricLadder } from '../stability/limit.js';
import { type Subject, subjectOf } from '../stability/subject.js';
import type { Measured } from './shared/measured.js';

const T0 = 0.4;
const PAPER = 'd3q33:velocityScale=1,wall=paper,force=paper';
const SCHEMES = { plain: 'd3q33:filter=0', filtered: 'd3q33' };
const SPEEDS = { rest: 0, moving: Math.sqrt((5 * T0) / 3) / 4 };
const LINES: Readonly<Record<string, Vector>> = { axis: [1, 0, 0], face: [1, 1, 0], body: [1, 1, 1] };
const WAVES = 48;

const wavesAlong = (line: Vector): Vector[] =>
  Array.from({ length: WAVES }, (_, j) => vector((axis) => ((j + 1) * Math.PI * line[axis]) / WAVES));

/** The gas moves along the waves. */
function subjectOn({ solver }: Laboratory, name: string, line: Vector, speed: number, tau: number): Subject {
  const [ux, uy, uz] = line.map((component) => (speed * component) / Math.hypot(...line));
  return subjectOf(solver(name), { state: { ux, uy, uz }, details: { tau } });
}

async function stability(laboratory: Laboratory): Promise<Measured> {
  const figures: Measured = {};
  for (const [scheme, name] of Object.entries(SCHEMES)) {
    for (const [flow, speed] of Object.entries(SPEEDS)) {
      const limits = Object.entries(LINES).map(([label, line]) => {
        const subject = subjectOn(laboratory, name, line, speed, 1);
        const search = { ladder: geometricLadder(2 ** -2, 2 ** -14, 12), wavevectors: wavesAlong(line), halvings: 8 };
        const { value = Number.NaN } = findLimit((excess) => subject.with({ details: { tau: 0.5 + excess } }), search);
        figures[`${scheme}-${flow}-${label}`] = value;
        return value;
      });
      figures[`${scheme}-${flow}`] = Math.max(...limits);
    }
  }
  return figures;
}

async function spectra(laboratory: Laboratory): Promise<Measured> {
  const radius = (name: string): number =>
    Math.max(
      ...Object.values(LINES).flatMap((line) =>
        [subjectOn(laboratory, name, line, 0, 0.51), subjectOn(laboratory, name, line, SPEEDS.moving, 0.52)].map(
          ({ scheme }) => Math.exp(rankWaves(scheme, wavesAlong(line))[0].growth),
        ),
      ),
    );
  return { 'radius-plain': radius(SCHEMES.plain), 'radius-filtered': radius(SCHEMES.filtered) };
}

async function shockTube({ metrics, run }: Laboratory): Promise<Measured> {
  const tube = {
    gamma: 5 / 3,
    left: [1.2, 0, 0.576],
    right: [1, 0, T0],
    xMin: -220,
    diaphragm: 0,
    xMax: 220,
    time: 200,
  };
  const filtered = await metrics(`${PAPER},tau=0.525`, 'riemann', 440, tube);
  const { failure } = await run(`${PAPER},tau=0.525,filter=0`, 'riemann', 440, tube);
  return {
    'tube-plateaus': plateauError(filtered),
    'tube-density': filtered['density.l1'],
    'tube-plain': Number(failure?.verdict === 'diverged'),
  };
}

/** Appendix D. Its force is uniform for each unit of volume, so the acceleration follows the density of its solution. */
async function poiseuille(laboratory: Laboratory): Promise<Measured> {
  const [height, relaxation, force] = [16, 0.025, 1e-4];
  const peakAt = (pressure: number): number => (height ** 2 * force) / (8 * pressure * relaxation);
  const parabola = ([, y]: Vector): number => 1 - (2 * (y / height) - 1) ** 2;
  const cooled = (peak: number, point: Vector): number => T0 - (peak * parabola(point)) ** 2 / 5;
  const heights = Array.from({ length: 1000 }, (_, j): Vector => [0, (height * (j + 0.5)) / 1000, 0]);
  let pressure = T0;
  for (let pass = 0; pass < 20; pass++)
    pressure = heights.length / heights.reduce((total, point) => total + 1 / cooled(peakAt(pressure), point), 0);
  const peak = peakAt(pressure);
  const problem: Omit<Problem, 'schedule'> = {
    ...betweenPlates({ ...latticeGas(T0, relaxation), height }, 1, 1),
    force: { acceleration: (point) => [(force * cooled(peak, point)) / pressure, 0, 0] },
    scales: { speed: peak },
  };
  const flow = await flowAt(laboratory, PAPER, problem, height, 22000);
  return {
    'poiseuille-velocity': departureOf(flow, 'ux', (point) => peak * parabola(point)).largest / peak,
    'poiseuille-temperature': departureOf(flow, 'temperature', (point) => cooled(peak, point)).largest,
    'poiseuille-heating': (flow.fields.temperature as Float64Array)[height / 2] - T0,
  };
}

async function gravity({ metrics }: Laboratory): Promise<Measured> {
  const errors = await metrics(PAPER, 'gas-conduction', 12, {
    ...latticeGas(T0, 0.5),
    height: 12,
    heating: -0.1,
    gravity: 0.2,
  });
  return { 'gravity-density': errors['density.linf'], 'gravity-temperature': errors['temperature.linf'] };
}

const FALL = 0.04;

/** Eq. 14 without its stray factor of 1/2: the slope between each plate and the first row of nodes. */
function wallNusselt({ fields, weights }: Snapshot, rows: number): number {
  const meanOf = (row: number): number =>
    weightedMean(
      fields.temperature as Float64Array,
      weights.map((_, point) => Number(Math.floor(point / (2 * rows)) === row)),
    );
  return (rows * (FALL * T0 - (meanOf(0) - meanOf(rows - 1)))) / (FALL * T0);
}

async function convection(laboratory: Laboratory, rows: number, steps: number): Promise<Measured> {
  const { problem, nusselt } = convectingLayer(
    { ...latticeGas(T0, 0), rayleigh: 5000, heating: FALL, gravity: FALL },
    0,
  );
  const flow = await flowAt(laboratory, PAPER, problem, rows, steps / rows);
  return { [`nusselt-${rows}`]: Number(nusselt(flow)), [`wall-nusselt-${rows}`]: wallNusselt(flow, rows) };
}

export const experiments: Experiments = {
  stability: { solver: 'd3q33', suite: 'full', seconds: 6, measure: stability },
  spectra: { solver: 'd3q33', suite: 'full', seconds: 1.5, measure: spectra },
  'shock-tube': { solver: 'd3q33', suite: 'standard', seconds: 0.2, measure: shockTube },
  poiseuille: { solver: 'd3q33', suite: 'standard', seconds: 0.3, measure: poiseuille },
  gravity: { solver: 'd3q33', suite: 'standard', seconds: 0.1, measure: gravity },
  convection: {
    solver: 'd3q33',
    suite: 'full',
    seconds: 4,
    measure: (laboratory) => convection(laboratory, 32, 40000),
  },
  'convection-fine': {
    solver: 'd3q33',
    suite: 'full',
    seconds: 20,
    measure: (laboratory) => convection(laboratory, 64, 75000),
  },
};
