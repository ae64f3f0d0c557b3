/** The Solver of an isothermal stream-and-collide scheme. */
import { type Problem, type State, type ValuesOf, velocityOf } from '../../../references/problem.js';
import { type Capabilities, withinCapabilities } from '../../features.js';
import { numberOf } from '../../kernel/expression.js';
import { nodeCount } from '../../kernel/grid.js';
import {
  allowsScaling,
  checkScaling,
  DEFAULT_TAU,
  type LiquidProblem,
  latticeUnits,
  SCALING_OPTIONS,
  stabilityHint,
} from '../../lattice-units.js';
import type { Lattice } from '../../lattices/lattice.js';
import { STANDARD_LATTICES } from '../../lattices/standard.js';
import { cellCounts, fitsSquareCells } from '../../mesh.js';
import { allOf, type BulkUpdate, type Plan, type Relation, type Solver } from '../../solver.js';
import { relaxationOf } from '../collisions/collision.js';
import { stepStages } from '../in-place.js';
import { startStreaming, streamingBytes } from '../stepper.js';
import { allowsBoundaries, OPEN_FEATURES, WALL_RULES } from './boundaries/index.js';
import { flowIdentities } from './identities.js';
import { type FlowSetup, flowModel } from './model.js';
import { collideFlow, type FlowScheme } from './scheme.js';
import { whole } from './split.js';

export const FLOW_OPTIONS = {
  lattice: {
    type: 'choice',
    choices: ['auto', 'D2Q9', 'D3Q15', 'D3Q19', 'D3Q27'],
    default: 'auto',
    summary: 'the velocity set; auto is D2Q9 in two dimensions and D3Q19 in three',
  },
  wall: {
    type: 'choice',
    choices: WALL_RULES,
    summary:
      'the kind of bounce-back; interpolated (the default) follows a curved body, and the others make it a staircase',
  },
  ...SCALING_OPTIONS,
} as const;

export type FlowOptions = Omit<ValuesOf<typeof FLOW_OPTIONS>, 'wall'> & Pick<FlowSetup, 'wall'>;

/** The lattices that `auto` does not reach. */
export const OTHER_LATTICES = ['lattice=D3Q15', 'lattice=D3Q27'];

const CAPABILITIES: Capabilities = {
  physics: ['incompressible', 'isothermal'],
  features: ['3d', 'wall', 'moving-wall', 'corners', 'force', 'varying-force', 'unsteady-force', ...OPEN_FEATURES],
};

export function latticeFor({ lattice }: Pick<FlowOptions, 'lattice'>, dimensions: 2 | 3): Lattice {
  return STANDARD_LATTICES[lattice === 'auto' ? (dimensions === 2 ? 'D2Q9' : 'D3Q19') : lattice];
}

/** The bulk viscosity over the shear viscosity, as the lattice counts them: 1 for a single relaxation time. */
function bulkRatio({ physics }: Problem, { dimensions }: Lattice): number | undefined {
  if (physics.kind !== 'isothermal') return undefined;
  const longitudinal = 4 / 3 + physics.bulkViscosity / physics.viscosity;
  return 1 + (dimensions / 2) * (longitudinal - 2);
}

export function flowSetup(
  { collision }: FlowScheme,
  options: FlowOptions,
  problem: LiquidProblem,
  resolution: number,
): FlowSetup {
  const lattice = latticeFor(options, problem.domain.dimensions);
  const units = latticeUnits(problem, resolution, options);
  const ratio = bulkRatio(problem, lattice);
  const rates = collision.rates(1 / units.tau, ratio === undefined ? undefined : 1 / (0.5 + ratio * (units.tau - 0.5)));
  return { problem, resolution, lattice, units, rates, wall: options.wall };
}

function reachesBulkViscosity({ problem, lattice, rates }: FlowSetup): true | string {
  const ratio = bulkRatio(problem, lattice);
  if (ratio === undefined) return true;
  const reached = relaxationOf(rates.bulk) / relaxationOf(rates.shear);
  return (ratio > 0 && Math.abs(reached / ratio - 1) < 1e-6) || 'its rates do not give the bulk viscosity asked for';
}

/** The expansion that gives Navier-Stokes needs every moment to relax before the flow has carried it a radian along. */
function relaxesInTime({ problem: { schedule, scales, domain }, units, rates }: FlowSetup): true | string {
  const steps = relaxationOf(rates.odd);
  const radians = (steps * units.timeStep * scales.speed * 2 * Math.PI) / domain.unitLength;
  return (
    schedule.kind === 'steady' ||
    scales.parallel ||
    radians <= 1 ||
    `its odd moments take ${Math.round(steps)} steps to relax, and so outlast the flow's own changes; refine, or raise their rate`
  );
}

export function flowPlan({ problem, resolution, lattice, units, rates }: FlowSetup): Plan {
  const counts = cellCounts(problem.domain, resolution);
  const forceArrays = typeof problem.force?.acceleration === 'function' ? problem.domain.dimensions : 0;
  const [shear, ...others] = [rates.shear, rates.bulk, rates.odd].map(relaxationOf);
  return {
    spacing: units.spacing,
    timeStep: units.timeStep,
    scaling: units.scaling,
    mach: units.mach,
    // Kinetic errors are products of the shear relaxation time with another. With dt ~ dx only its own square stays.
    meanFreePath: units.spacing * Math.sqrt(shear * Math.max(shear, ...(units.scaling === 'diffusive' ? others : []))),
    nodes: nodeCount({ counts }),
    bytes: streamingBytes(counts, problem.domain.uniform, [{ name: 'f', lattice }], forceArrays),
    nodeCost: lattice.weights.length / 9,
    details: { lattice: lattice.name, tau: units.tau },
    stabilityHint: stabilityHint(units),
  };
}

export function flowBulkUpdate(scheme: FlowScheme, lattice: Lattice, tau: number, state: State): BulkUpdate {
  const rates = scheme.collision.rates(1 / tau);
  const density = state.density ?? 1;
  const equilibrium = scheme.equilibrium(lattice, { excess: density - 1, density, velocity: velocityOf(state) });
  return {
    dimensions: lattice.dimensions,
    stages: stepStages([{ name: 'f', lattice }], ([f]) => [collideFlow(scheme, lattice, rates, f, [0, 0, 0])]),
    parameters: {},
    state: Object.fromEntries(equilibrium.map((part, i) => [`f${i}`, numberOf(whole(part))])),
    timeStep: 1,
  };
}

export function flowSolver(scheme: FlowScheme, options: FlowOptions, relations: readonly Relation[] = []): Solver {
  checkScaling(options);
  const setUp = (problem: Problem, resolution: number): FlowSetup =>
    flowSetup(scheme, options, problem as LiquidProblem, resolution);
  const lattices = [...new Set([latticeFor(options, 2), latticeFor(options, 3)])];
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, CAPABILITIES),
        () =>
          latticeFor(options, 3).dimensions >= problem.domain.dimensions ||
          `${options.lattice} has only two dimensions`,
        () => fitsSquareCells(problem.domain, resolution),
        () => allowsBoundaries(problem, resolution),
        () => allowsScaling(problem, options),
        () => reachesBulkViscosity(setUp(problem, resolution)),
        () => relaxesInTime(setUp(problem, resolution)),
      ),
    plan: (problem, resolution) => flowPlan(setUp(problem, resolution)),
    start: (problem, resolution, context) => startStreaming(flowModel(scheme, setUp(problem, resolution)), context),
    bulkUpdate(state, details): BulkUpdate {
      const lattice =
        lattices.find(({ name }) => name === details?.lattice) ?? latticeFor(options, state.uz === undefined ? 2 : 3);
      return flowBulkUpdate(scheme, lattice, Number(details?.tau ?? options.tau ?? DEFAULT_TAU), state);
    },
    guarantees: {
      conserves: ['mass', 'momentum'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      promises: scheme.collision.exactWall ? ['consistent-start', 'half-way-wall'] : ['consistent-start'],
      identities: lattices.flatMap((lattice) => flowIdentities(scheme, lattice)),
      relations,
    },
  };
}
