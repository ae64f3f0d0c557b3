/** A multispeed scheme and a wall, as a Solver. */
import type { Problem } from '../../../references/problem.js';
import { type Feature, withinCapabilities } from '../../features.js';
import { nodeCount } from '../../kernel/grid.js';
import { bytesOf } from '../../kernel/machine.js';
import { reachOf } from '../../lattices/lattice.js';
import { fitsSquareCells, hasCellsBetween } from '../../mesh.js';
import { allOf, type Guarantees, type Plan, type Solver } from '../../solver.js';
import { type GasProblem, VELOCITY_SCALE } from '../survey.js';
import { bulkUpdateOf } from './bulk-update.js';
import type { MultispeedScheme } from './scheme.js';
import { type Choices, type Setup, setUp, typicalTau } from './setup.js';
import { arraysOf, gridOf, startMultispeed } from './simulation.js';
import type { WallRule } from './wall.js';

const GAMMA = 5 / 3;
const DEFAULT_TAU = 0.6;
const FEATURES: readonly Feature[] = ['3d', 'open', 'wall', 'isothermal-wall', 'force', 'varying-force'];

export const MULTISPEED_OPTIONS = {
  wall: {
    type: 'choice',
    choices: ['ghost', 'paper'],
    default: 'ghost',
    summary: "mirrored ghost nodes, of second order; or the paper's wall, of first",
  },
  force: {
    type: 'choice',
    choices: ['working', 'paper'],
    default: 'working',
    summary: "a force adds its work to the energy; or, as in the paper, only its momentum, which a real gas's does not",
  },
  tau: {
    type: 'number',
    above: 0.5,
    summary: 'relaxation time of an inviscid gas (default 1/2 + 2.56 / resolution, and at least 0.52)',
  },
  velocityScale: VELOCITY_SCALE,
} as const;

function rightGas({ physics: { gamma, transport } }: GasProblem, { tau }: Choices): true | string {
  if (Math.abs(gamma - GAMMA) > 1e-9) return `its gas has gamma = 5/3, not ${Number(gamma.toPrecision(10))}`;
  if (!transport) return true;
  if (tau !== undefined) return 'the viscosity fixes the relaxation time, so tau cannot be chosen';
  return transport.prandtl === 1 || `its gas has a Prandtl number of 1, not ${transport.prandtl}`;
}

function withinRange(setup: Setup): true | string {
  const { scheme, problem, coldest, hottest } = setup;
  const { range } = scheme;
  if (!(hottest / coldest <= range.temperatureRatio * (1 + 1e-9)))
    return `the temperature spans a factor of ${(hottest / coldest).toPrecision(3)}, and its equilibrium holds over ${range.temperatureRatio}`;
  const mach = problem.scales.speed / Math.sqrt((GAMMA * (coldest + hottest)) / 2);
  if (mach > range.mach)
    return `the flow reaches Mach ${mach.toPrecision(2)}, and its equilibrium holds to ${range.mach}`;
  const tau = typicalTau(setup);
  return (
    tau >= 0.5 + range.relaxation ||
    `tau would be ${tau.toPrecision(4)}, and below ${0.5 + range.relaxation} even a gas at rest is unstable: refine the grid`
  );
}

function planOf(setup: Setup): Plan {
  const { scheme, particles, spacing, timeStep, speed } = setup;
  const [grid, tau] = [gridOf(setup), typicalTau(setup)];
  const [coldest, hottest] = [setup.coldest, setup.hottest].map((each) =>
    (each / (speed ** 2 * scheme.referenceTemperature)).toPrecision(3),
  );
  return {
    spacing,
    timeStep,
    scaling: 'acoustic',
    meanFreePath: (tau - 0.5) * spacing,
    nodes: nodeCount(grid) * scheme.sites.length,
    bytes: bytesOf(grid, arraysOf(setup).length),
    nodeCost: scheme.populationCost * particles.velocities.length,
    details: { lattice: scheme.lattice.name, tau, velocityScale: speed },
    stabilityHint: `tau = ${tau.toPrecision(4)} with temperatures from ${coldest} to ${hottest} of the reference: a wider range or a faster flow needs a larger tau`,
  };
}

export function multispeedSolver(
  scheme: MultispeedScheme,
  wall: WallRule,
  choices: Choices,
  guarantees: Guarantees,
): Solver {
  const setupOf = (problem: Problem, resolution: number): Setup =>
    setUp(scheme, choices, problem as GasProblem, resolution);
  const features: Feature[] = wall.moves ? [...FEATURES, 'moving-wall'] : [...FEATURES];
  const fewest = 2 * reachOf(scheme.lattice);
  return {
    order: { bulk: 2, wall: wall.order },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, { physics: ['gas'], features }),
        () => rightGas(problem as GasProblem, choices),
        () => fitsSquareCells(problem.domain, resolution),
        () => hasCellsBetween(problem, resolution, fewest),
        () => choices.velocityScale !== undefined || withinRange(setupOf(problem, resolution)),
      ),
    plan: (problem, resolution) => planOf(setupOf(problem, resolution)),
    start: (problem, resolution, context) => startMultispeed(setupOf(problem, resolution), wall, context),
    bulkUpdate: (state, details) => bulkUpdateOf(scheme, state, Number(details?.tau ?? choices.tau ?? DEFAULT_TAU)),
    guarantees: { ...guarantees, identities: scheme.identities },
  };
}
