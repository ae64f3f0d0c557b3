/**
 * Finite-volume lattice Boltzmann: df_i/dt + div(c_i f_i) = (feq_i - f_i) / tau + F_i on cell-centred rectilinear grids.
 * K. Shrestha, doctoral thesis, Universite Lille 1 (2015); N. H. Siboni, D. Raabe and F. Varnik, preprint (2009).
 */
import { AXES, COORDINATES, type Problem } from '../../../references/problem.js';
import { type Capabilities, withinCapabilities } from '../../features.js';
import { nodeCount } from '../../kernel/grid.js';
import { bytesOf } from '../../kernel/machine.js';
import { allowsScaling, type LiquidProblem } from '../../lattice-units.js';
import { cellCounts } from '../../mesh.js';
import { allOf, defineSolver, type Plan, type Solver } from '../../solver.js';
import { flowIdentities } from '../../streaming/flow/identities.js';
import { latticeFor } from '../../streaming/flow/solver.js';
import { outweighsDamping } from '../damping.js';
import { REACH } from './advection.js';
import { finiteVolumeBulkUpdate } from './bulk-update.js';
import { FLUXES } from './fluxes.js';
import { flowScheme } from './initial-state.js';
import { FORCES, populationsOf } from './kinetics.js';
import { checkOptions, OPTIONS, type Options } from './options.js';
import { type Setup, setUp } from './setup.js';
import { layoutOf, startFiniteVolume } from './simulation.js';
import { upwindFailure } from './upwind-failure.js';

const CAPABILITIES: Capabilities = {
  physics: ['incompressible', 'isothermal', 'boussinesq'],
  features: [
    '3d',
    'wall',
    'moving-wall',
    'porous-wall',
    'slip-wall',
    'isothermal-wall',
    'adiabatic-wall',
    'patterned-wall',
    'corners',
    'force',
    'varying-force',
    'unsteady-force',
  ],
};

/** One stage costs about this many streaming updates. */
const STAGE_COST = 3;

function hasEnoughCells({ domain, boundaries }: Problem, resolution: number): true | string {
  const counts = cellCounts(domain, resolution);
  const thin = AXES.find((axis) => counts[axis] < (boundaries[axis][0].kind === 'periodic' ? 1 : REACH));
  return thin === undefined || `resolution ${resolution} gives too few cells along ${COORDINATES[thin]}`;
}

function carriesSound({ physics }: Problem, { stepper }: Options): true | string {
  if (physics.kind !== 'isothermal') return true;
  if (stepper !== 'heun') return 'forward Euler undoes much of the damping of sound on every grid; use stepper=heun';
  const ratio = physics.bulkViscosity / physics.viscosity;
  return Math.abs(ratio - 2 / 3) < 1e-6 || 'one relaxation time gives a bulk viscosity of 2/3 of the shear viscosity';
}

/** QUICK damps a wave like a viscosity of c h (k h)^2 / 16, and linear upwind more; the true one is tau / 3. */
function resolvesViscosity({ problem, resolution, kinetics }: Setup, { flux }: Options): true | string {
  return flux === 'central' || flux === 'upwind' || outweighsDamping(problem, resolution, 3 / (16 * kinetics.tau));
}

function planOf(setup: Setup): Plan {
  const { units, timeStep, stableStep, counts, kinetics, stepper } = setup;
  const { lattice, tau, heat } = kinetics;
  const { grid, arrays } = layoutOf(setup);
  return {
    spacing: units.spacing,
    timeStep: timeStep * units.timeStep,
    scaling: units.scaling,
    mach: units.mach,
    meanFreePath: units.spacing * Math.max(tau, heat?.tau ?? 0),
    nodes: nodeCount({ counts }),
    bytes: bytesOf(grid, arrays.length),
    nodeCost: (STAGE_COST * (stepper.order === 2 ? 2 : 1.5) * populationsOf(kinetics).length) / 9,
    details: { lattice: lattice.name, tau, dt: timeStep, ...(heat && { thermalTau: heat.tau }) },
    stabilityHint:
      timeStep > stableStep * (1 + 1e-9)
        ? `dt = ${timeStep.toPrecision(3)} is above ${stableStep.toPrecision(3)}, which is known to be stable here; lower dt, or leave it out`
        : `tau = ${tau.toPrecision(3)} and dt = ${timeStep.toPrecision(3)}: try a finer grid, a lower mach or a smaller dt`,
  };
}

function finiteVolumeSolver(options: Options): Solver {
  checkOptions(options);
  const setupOf = (problem: Problem, resolution: number): Setup => setUp(options, problem as LiquidProblem, resolution);
  const lattices = [...new Set([latticeFor(options, 2), latticeFor(options, 3)])];
  return {
    order: FLUXES[options.flux].order,
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, CAPABILITIES),
        () => options.lattice !== 'D2Q9' || problem.domain.dimensions === 2 || 'D2Q9 has only two dimensions',
        () => hasEnoughCells(problem, resolution),
        () => allowsScaling(problem, options),
        () => carriesSound(problem, options),
        () => resolvesViscosity(setupOf(problem, resolution), options),
      ),
    plan: (problem, resolution) => planOf(setupOf(problem, resolution)),
    start: (problem, resolution, context) => startFiniteVolume(setupOf(problem, resolution), context),
    knownFailure: (problem, resolution) =>
      options.flux === 'upwind' ? upwindFailure(setupOf(problem, resolution)) : undefined,
    bulkUpdate: (state, details) => finiteVolumeBulkUpdate(options, state, details),
    guarantees: {
      conserves: ['mass', 'momentum', 'energy'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      // The unweighted force lacks the second moment that these identities ask of a force.
      identities:
        options.force === 'guo' ? lattices.flatMap((lattice) => flowIdentities(flowScheme(FORCES.guo), lattice)) : [],
    },
  };
}

export const finiteVolume = defineSolver({
  id: 'finite-volume',
  summary: 'Finite-volume lattice Boltzmann on uniform or stretched grids, with a second population for temperature',
  suite: 'standard',
  options: OPTIONS,
  create: finiteVolumeSolver,
});
