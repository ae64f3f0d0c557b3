/** The Solver of the 36-state closure. */

import type { Problem, State } from '../../references/problem.js';
import { withinCapabilities } from '../features.js';
import { nodeCount } from '../kernel/grid.js';
import { bytesOf } from '../kernel/machine.js';
import { ROW_HEIGHT, SKEW_BASIS } from '../lattices/triangular.js';
import { allOf, type BulkUpdate, defineSolver, type Plan, type Solver } from '../solver.js';
import { PARTICLES, RESISTIVITY, VISCOSITY } from './closure.js';
import { magneticIdentities } from './identities.js';
import { type MagneticProblem, type MagneticSetup, magneticSetup, startMagnetic } from './simulation.js';
import { fitsTriangles } from './sites.js';
import { collision, MOMENTS, POPULATIONS, streaming } from './update.js';

/** Six digits of the ratio are enough, so that a person can type it. */
const PRANDTL_TOLERANCE = 1e-6;

function hasOwnPrandtl({ physics }: MagneticProblem): true | string {
  const [own, posed] = [VISCOSITY / RESISTIVITY, physics.viscosity / physics.resistivity];
  return (
    Math.abs(posed - own) < PRANDTL_TOLERANCE ||
    `its magnetic Prandtl number is fixed at ${own.toFixed(6)}, and the problem's is ${posed.toFixed(6)}`
  );
}

function magneticPlan({ problem, grid, link, timeStep, number, stiffness }: MagneticSetup): Plan {
  const { speed, parallel } = problem.scales;
  const mach = speed / Math.sqrt(stiffness);
  return {
    spacing: link * ROW_HEIGHT,
    timeStep,
    scaling: 'diffusive',
    mach: parallel ? undefined : mach,
    meanFreePath: link / 2,
    nodes: nodeCount(grid),
    bytes: bytesOf(grid, MOMENTS.length + POPULATIONS.length + 2),
    nodeCost: POPULATIONS.length / 6,
    details: { occupation: number / PARTICLES.length },
    stabilityHint: `Mach number ${mach.toPrecision(2)}: the time step is fixed, so refine the grid, or lower the occupation`,
  };
}

/** The state's velocity and field are the lattice's v and B. */
function magneticBulkUpdate({ density = 1, ux = 0, uy = 0, bx = 0, by = 0 }: State, occupation: number): BulkUpdate {
  const number = PARTICLES.length * occupation * density;
  return {
    dimensions: 2,
    stages: [collision([0, 0]), streaming()],
    parameters: {},
    state: Object.fromEntries([1, ux, uy, bx, by].map((each, index) => [MOMENTS[index], number * each])),
    timeStep: 1,
    basis: SKEW_BASIS,
  };
}

export function magneticSolver(occupation: number): Solver {
  const setUp = (problem: Problem, resolution: number): MagneticSetup =>
    magneticSetup(problem as MagneticProblem, resolution, occupation);
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, { physics: ['magnetic'], features: ['force', 'varying-force'] }),
        () => hasOwnPrandtl(problem as MagneticProblem),
        () => fitsTriangles(problem.domain, resolution),
      ),
    plan: (problem, resolution) => magneticPlan(setUp(problem, resolution)),
    start: (problem, resolution, context) => startMagnetic(setUp(problem, resolution), context),
    bulkUpdate: (state, details) => magneticBulkUpdate(state, Number(details?.occupation ?? occupation)),
    guarantees: {
      conserves: ['mass', 'momentum', 'magnetic-flux'],
      // A quarter turn is no symmetry of a triangular lattice.
      symmetries: ['rest', 'mirror', 'shift'],
      identities: magneticIdentities(),
    },
  };
}

export const mhdClosure = defineSolver({
  id: 'mhd-closure',
  summary: 'A real-valued closure of the 36-state MHD lattice gas; not the Boolean gas itself',
  suite: 'standard',
  options: {
    occupation: {
      type: 'number',
      default: 0.3,
      above: 0,
      below: 0.5,
      summary: 'the mean occupation of a state; at 1/2 nothing is advected',
    },
  },
  create: ({ occupation }) => magneticSolver(occupation),
});
