/** The Solver of a thermal gas on D2Q37. */
import type { IncompressiblePhysics, Problem, State } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import { nodeCount } from '../../kernel/grid.js';
import { allOf, type BulkUpdate, defineSolver, type Plan, type Solver } from '../../solver.js';
import { stepStages } from '../../streaming/in-place.js';
import { startStreaming, streamingBytes } from '../../streaming/stepper.js';
import type { GasProblem } from '../survey.js';
import { GHOST_ROWS } from './boundaries/ghost-rows.js';
import type { WallTreatment } from './boundaries/wall.js';
import { PAPER_WALL, WEIGHTED_WALL } from './boundaries/wet-rows.js';
import { gasIdentities } from './identities.js';
import { POPULATIONS, SPACING } from './lattice.js';
import { fitsLattice, machOf, withinRange } from './limits.js';
import { lowMachGas, type StandIn } from './low-mach.js';
import { gasModel, nodeCounts } from './model.js';
import { collideGas, type GasScheme, SHIFTED_EQUILIBRIUM } from './scheme.js';
import { type GasSetup, gasSetup } from './setup.js';

const WALLS = { ghost: GHOST_ROWS, paper: PAPER_WALL, weighted: WEIGHTED_WALL };
/** 37 populations against 9, and half as much arithmetic again for each. */
const NODE_COST = 6;
const DEFAULT_TAU = 0.6;

function setUp(problem: Problem, resolution: number): [GasSetup, StandIn?] {
  if (problem.physics.kind === 'gas') return [gasSetup(problem as GasProblem, resolution)];
  const standIn = lowMachGas(problem as Problem<IncompressiblePhysics>, resolution);
  return [gasSetup(standIn.gas, resolution), standIn];
}

function planOf(wall: WallTreatment, setup: GasSetup, standIn?: StandIn): Plan {
  const { problem, units, viscosity, temperatures } = setup;
  const counts = nodeCounts(setup, wall);
  const tau = 0.5 + viscosity.value;
  const [coldest, hottest] = temperatures.map((temperature) => temperature.toPrecision(3));
  return {
    spacing: units.spacing,
    timeStep: units.timeStep,
    scaling: standIn?.scaling ?? 'acoustic',
    mach: standIn && machOf(setup),
    meanFreePath: viscosity.value * units.spacing,
    nodes: nodeCount({ counts }),
    bytes: streamingBytes(
      counts,
      problem.domain.uniform,
      [POPULATIONS],
      typeof problem.force?.acceleration === 'function' ? 2 : 0,
    ),
    nodeCost: NODE_COST,
    details: { lattice: 'D2Q37', tau, referenceTemperature: units.temperature },
    stabilityHint: `tau = ${tau.toPrecision(4)} with temperatures from ${coldest} to ${hottest} of the reference: the wider the range, the larger tau must be, and a finer grid raises it`,
  };
}

/** The velocity is in nodes for each step, and the temperature in units of the reference. */
function gasBulkUpdate(
  scheme: GasScheme,
  tau: number,
  { density = 1, ux = 0, uy = 0, temperature = 1 }: State,
): BulkUpdate {
  const equilibrium = scheme.equilibrium({ density, velocity: [SPACING * ux, SPACING * uy], temperature });
  return {
    dimensions: 2,
    stages: stepStages([POPULATIONS], ([f]) => [
      collideGas(scheme, { law: 'proportional', value: tau - 0.5 }, f, [0, 0]),
    ]),
    parameters: {},
    state: Object.fromEntries(equilibrium.map((population, i) => [`${POPULATIONS.name}${i}`, numberOf(population)])),
    timeStep: 1,
  };
}

export function gasSolver(scheme: GasScheme, wall: WallTreatment = GHOST_ROWS): Solver {
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => fitsLattice(problem, resolution, wall),
        () => withinRange(setUp(problem, resolution)[0]),
      ),
    plan: (problem, resolution) => planOf(wall, ...setUp(problem, resolution)),
    start(problem, resolution, context) {
      const [setup, standIn] = setUp(problem, resolution);
      return startStreaming(gasModel(scheme, setup, wall, standIn?.ambientPressure), context);
    },
    bulkUpdate: (state, details) => gasBulkUpdate(scheme, Number(details?.tau ?? DEFAULT_TAU), state),
    guarantees: {
      conserves: ['mass', 'momentum', 'energy'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      identities: gasIdentities(scheme),
    },
  };
}

export const d2q37 = defineSolver({
  id: 'd2q37',
  summary: 'A thermal ideal gas (gamma = 2, Pr = 1) on 37 speeds, with forces as shifts of the equilibrium',
  suite: 'standard',
  options: {
    wall: {
      type: 'choice',
      choices: ['ghost', 'paper', 'weighted'],
      default: 'ghost',
      summary: "mirrored ghost rows; the paper's wall, which is unstable or wrong; or its weighted repair",
    },
  },
  create: ({ wall }) => gasSolver(SHIFTED_EQUILIBRIUM, WALLS[wall]),
});
