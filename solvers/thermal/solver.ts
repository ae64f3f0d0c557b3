/** The Solver of a thermal scheme. */
import { type Problem, type State, velocityOf } from '../../references/problem.js';
import { type Capabilities, withinCapabilities } from '../features.js';
import { numberOf } from '../kernel/expression.js';
import { nodeCount } from '../kernel/grid.js';
import { checkScaling, DEFAULT_TAU, type LiquidProblem, type ScalingOptions } from '../lattice-units.js';
import type { Lattice } from '../lattices/lattice.js';
import { fitsSquareCells, hasCellsBetween } from '../mesh.js';
import { allOf, type BulkUpdate, type Plan, type Relation, type Solver } from '../solver.js';
import { flowPlan } from '../streaming/flow/solver.js';
import { whole } from '../streaming/flow/split.js';
import { arraysOf, stepStages } from '../streaming/in-place.js';
import { startStreaming, streamingBytes } from '../streaming/stepper.js';
import { thermalIdentities } from './identities.js';
import { thermalModel } from './model.js';
import { collideThermal, setsOf, type ThermalNode, type ThermalScheme, type ThermalSetup } from './scheme.js';
import { thermalNode, thermalSetup } from './setup.js';

/** A rule on the nodes of a wall reads two layers of fluid. */
const FEWEST_CELLS = 3;
/** Arrays beside the populations, at most: a force, and a background or a temperature field. */
const FURTHER_ARRAYS = 5;

function capabilitiesOf({ walls, lattices }: ThermalScheme): Capabilities {
  return {
    physics: ['boussinesq', 'incompressible'],
    features: lattices[3] ? ['3d', ...walls.features] : walls.features,
  };
}

function carriesHeat({ reducesTo }: ThermalScheme, { physics }: Problem): true | string {
  if (reducesTo === undefined || physics.kind === 'boussinesq') return true;
  const instead = physics.kind === 'incompressible' ? `: without heat it reduces to ${reducesTo}` : '';
  return `it solves boussinesq flow, not ${physics.kind} flow${instead}`;
}

function reachesDiffusivity(
  { heat: { diffusivityLimit } }: ThermalScheme,
  { diffusivity }: ThermalSetup,
): true | string {
  return (
    diffusivityLimit === undefined ||
    diffusivity < diffusivityLimit ||
    `its lattice diffusivity must be below ${diffusivityLimit.toPrecision(3)}, and would be ${diffusivity.toPrecision(3)}; lower tau or mach`
  );
}

function thermalPlan(setup: ThermalSetup): Plan {
  const { problem, mesh, units, heat, diffusivity } = setup;
  const [plan, sets] = [flowPlan(setup), setsOf(setup)];
  return {
    ...plan,
    meanFreePath: Math.max(plan.meanFreePath ?? 0, units.spacing * heat.relaxation),
    nodes: nodeCount(mesh),
    bytes: streamingBytes(mesh.counts, problem.domain.uniform, sets, FURTHER_ARRAYS),
    // A temperature field costs about as much as five populations.
    nodeCost: (arraysOf(sets).length + (heat.attach ? 5 : 0)) / 9,
    details: diffusivity > 0 ? { ...plan.details, diffusivity } : plan.details,
  };
}

function thermalBulkUpdate(node: ThermalNode, state: State): BulkUpdate {
  const { density = 1, temperature = 0 } = state;
  const flow = { excess: density - 1, density, velocity: velocityOf(state) };
  const sets = setsOf(node);
  const equilibria = [
    ...node.flow.equilibrium(node.lattice, flow),
    ...node.heat.equilibrium({ flow, acceleration: [0, 0, 0], temperature }),
  ];
  const update = {
    dimensions: node.lattice.dimensions,
    stages: stepStages(sets, (populations) => collideThermal(node, populations)),
    parameters: {},
    state: Object.fromEntries(arraysOf(sets).map((array, index) => [array, numberOf(whole(equilibria[index]))])),
    timeStep: 1,
  };
  return node.heat.extendBulkUpdate?.(update, node, temperature) ?? update;
}

export function thermalSolver(
  scheme: ThermalScheme,
  options: ScalingOptions,
  relations: readonly Relation[] = [],
): Solver {
  checkScaling(options);
  const setUp = (problem: Problem, resolution: number): ThermalSetup =>
    thermalSetup(scheme, options, problem as LiquidProblem, resolution);
  const lattices = Object.values(scheme.lattices);
  /** Where no Problem gives one: that of a Prandtl number of 1, if the scheme can have it. */
  const diffusivityAt = (tau: number): number => Math.min((tau - 0.5) / 3, scheme.heat.preferredDiffusivity);
  const typical = (lattice: Lattice): ThermalNode =>
    thermalNode(scheme, lattice, DEFAULT_TAU, diffusivityAt(DEFAULT_TAU));
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => carriesHeat(scheme, problem),
        () => withinCapabilities(problem, capabilitiesOf(scheme)),
        () => problem.domain.dimensions in scheme.lattices || 'it has no two-dimensional form',
        () => fitsSquareCells(problem.domain, resolution),
        () => hasCellsBetween(problem, resolution, FEWEST_CELLS),
        () => reachesDiffusivity(scheme, setUp(problem, resolution)),
      ),
    plan: (problem, resolution) => thermalPlan(setUp(problem, resolution)),
    start: (problem, resolution, context) =>
      startStreaming(thermalModel(scheme.walls, setUp(problem, resolution)), context),
    bulkUpdate(state, details): BulkUpdate {
      const lattice =
        lattices.find(({ name }) => name === details?.lattice) ??
        scheme.lattices[state.uz === undefined ? 2 : 3] ??
        lattices[0];
      const tau = Number(details?.tau ?? options.tau ?? DEFAULT_TAU);
      return thermalBulkUpdate(
        thermalNode(scheme, lattice, tau, Number(details?.diffusivity ?? diffusivityAt(tau))),
        state,
      );
    },
    guarantees: {
      conserves: scheme.conserves,
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      identities: lattices.flatMap((lattice) =>
        thermalIdentities(typical(lattice), diffusivityAt(DEFAULT_TAU), scheme.heat.carried),
      ),
      relations,
    },
  };
}
