/** The gas-kinetic BGK scheme for flow in the incompressible limit. K. Xu and S. H. Lui, Phys. Rev. E 60 (1999) 464. */
import { AXES, type Problem, type State, type ValuesOf, vector, velocityOf } from '../../../references/problem.js';
import { bodyForce } from '../../body-force.js';
import { type Capabilities, withinCapabilities } from '../../features.js';
import { nodeCount } from '../../kernel/grid.js';
import { bytesOf } from '../../kernel/machine.js';
import {
  checkScaling,
  DEFAULT_TAU,
  type LiquidProblem,
  latticeUnits,
  SCALING_OPTIONS,
  SOUND_SPEED,
} from '../../lattice-units.js';
import { fitTimeStep } from '../../marching.js';
import { cellCounts } from '../../mesh.js';
import { allOf, type BulkUpdate, defineSolver, type Plan, type Solver } from '../../solver.js';
import { outweighsDamping } from '../damping.js';
import { SOUND_SPEED_SQUARED } from './flux.js';
import { layoutOf, type Setup, startGasKinetic } from './simulation.js';
import { stableTimeStep } from './time-step.js';
import { balanceKernel, conservedArrays, fluxKernel, listOf, type Scheme, varyingAxes } from './update.js';

const OPTIONS = {
  ...SCALING_OPTIONS,
  tau: {
    ...SCALING_OPTIONS.tau,
    summary: `sets the sound speed to that of bgk at this tau; implies diffusive scaling (default ${DEFAULT_TAU}, less for fast flows)`,
  },
  cfl: { type: 'number', above: 0, summary: 'sound speed times dt over dx (default: a stable one)' },
} as const;

type Options = ValuesOf<typeof OPTIONS>;

const CAPABILITIES: Capabilities = {
  physics: ['incompressible', 'boussinesq'],
  features: [
    '3d',
    'wall',
    'moving-wall',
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

/** The flux of one quantity through one face costs about this many streaming updates. */
const FLUX_COST = 0.25;

function setUp(options: Options, problem: LiquidProblem, resolution: number): Setup {
  const { physics, domain, schedule } = problem;
  const units = latticeUnits(problem, resolution, options);
  const force = bodyForce(problem, units.acceleration);
  const counts = cellCounts(domain, resolution);
  const thermal = physics.kind === 'boussinesq' ? physics : undefined;
  const fluid = {
    dimensions: domain.dimensions,
    widths: AXES.map((axis) => (domain.uniform[axis] ? undefined : domain.size[axis] / counts[axis] / units.spacing)),
    viscosity: physics.viscosity / (units.speed * units.spacing),
    diffusivity: (thermal?.diffusivity ?? 0) / (units.speed * units.spacing),
    acceleration: force.acceleration,
    buoyancy: thermal && vector((axis) => thermal.buoyancy[axis] / units.acceleration),
  };
  const limit = options.cfl === undefined ? stableTimeStep(fluid, units.mach) : options.cfl / SOUND_SPEED;
  const timeStep = fitTimeStep(schedule, limit * units.timeStep) / units.timeStep;
  return { problem, resolution, units, force, scheme: { ...fluid, timeStep } };
}

/** The divergence at a face errs by (k h)^2 / 4, and half a step of it enters the pressure: a viscosity of cs^2 dt (k h)^2 / 8. */
function resolvesViscosity({ problem, resolution, scheme }: Setup): true | string {
  return outweighsDamping(problem, resolution, (SOUND_SPEED_SQUARED * scheme.timeStep) / (8 * scheme.viscosity));
}

function planOf(setup: Setup): Plan {
  const { units, scheme } = setup;
  const { grid, arrays } = layoutOf(setup);
  const [cfl, stable] = [scheme.timeStep, stableTimeStep(scheme, units.mach)].map((step) => step * SOUND_SPEED);
  return {
    spacing: units.spacing,
    timeStep: scheme.timeStep * units.timeStep,
    scaling: units.scaling,
    mach: units.mach,
    nodes: nodeCount(grid),
    bytes: bytesOf(grid, arrays.length),
    nodeCost: FLUX_COST * listOf(conservedArrays(scheme)).length * Math.max(1, varyingAxes(scheme).length),
    details: { tau: units.tau, cfl },
    stabilityHint:
      cfl > stable * (1 + 1e-9)
        ? `cfl = ${cfl.toPrecision(3)} is above ${stable.toPrecision(3)}, which is known to be stable here; lower cfl, or leave it out`
        : 'nothing but viscosity damps the shortest waves of central differences; try a finer grid',
  };
}

/** `details` may give `tau` and `cfl`. */
function bulkUpdate(options: Options, state: State, details: Plan['details'] = {}): BulkUpdate {
  const dimensions = state.uz === undefined ? 2 : 3;
  const [density, velocity] = [state.density ?? 1, velocityOf(state)];
  const fluid = {
    widths: Array.from({ length: dimensions }, () => 1),
    viscosity: (Number(details.tau ?? options.tau ?? DEFAULT_TAU) - 0.5) / 3,
    diffusivity: 0,
  };
  const cfl = details.cfl ?? options.cfl;
  const timeStep =
    cfl === undefined ? stableTimeStep(fluid, Math.hypot(...velocity) / SOUND_SPEED) : Number(cfl) / SOUND_SPEED;
  const scheme: Scheme = { ...fluid, dimensions, timeStep, acceleration: [0, 0, 0] };
  const values = [density - 1, ...velocity.map((speed) => density * speed)];
  return {
    dimensions,
    stages: [...varyingAxes(scheme).map((axis) => fluxKernel(scheme, axis)), balanceKernel(scheme)],
    parameters: {},
    state: Object.fromEntries(listOf(conservedArrays(scheme)).map((array, i) => [array, values[i]])),
    timeStep,
    timeStepDetail: 'cfl',
  };
}

function gasKineticSolver(options: Options): Solver {
  checkScaling(options);
  const setupOf = (problem: Problem, resolution: number): Setup => setUp(options, problem as LiquidProblem, resolution);
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, CAPABILITIES),
        () =>
          cellCounts(problem.domain, resolution).every(Boolean) ||
          `resolution ${resolution} leaves an axis with no cell`,
        () => resolvesViscosity(setupOf(problem, resolution)),
      ),
    plan: (problem, resolution) => planOf(setupOf(problem, resolution)),
    start: (problem, resolution, context) => startGasKinetic(setupOf(problem, resolution), context),
    bulkUpdate: (state, details) => bulkUpdate(options, state, details),
    guarantees: { conserves: ['mass', 'momentum', 'energy'], symmetries: ['rest', 'mirror', 'swap', 'shift'] },
  };
}

export const gasKinetic = defineSolver({
  id: 'gas-kinetic',
  summary: 'Gas-kinetic BGK finite volumes with no lattice, for liquids with or without a temperature',
  suite: 'full',
  options: OPTIONS,
  create: gasKineticSolver,
});
