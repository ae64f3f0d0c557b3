/** A discrete velocity model and a scheme, as a Solver. */
import { type GasPhysics, hasWalls, type Problem, vector } from '../../references/problem.js';
import { withinCapabilities } from '../features.js';
import { nodeCount } from '../kernel/grid.js';
import { bytesOf } from '../kernel/machine.js';
import { fitsSquareCells, varyingAxes } from '../mesh.js';
import { allOf, type Plan, type Solver } from '../solver.js';
import { bulkUpdateOf, kineticEquationsOf } from './bulk-update.js';
import { modelIdentities } from './identities.js';
import { fastestOf } from './range.js';
import { type Design, scalerOf, setUp } from './setup.js';
import { arraysOf, gridOf, type Setup, startGas } from './simulation.js';

const FEATURES = ['open', 'wall', 'moving-wall', 'isothermal-wall', 'corners'] as const;
/** For one population, in D2Q9 BGK updates: the local work of a step, and that of each axis. */
const COST = { weno5: [0.9, 1.5], blended: [0.2, 0.1] };
const MOST_KNUDSEN = 0.1;

function supportsTransport({ scheme, adjustablePrandtl }: Design, { transport }: GasPhysics): true | string {
  if (!transport) return true;
  if (scheme === 'blended') return "the blended scheme's numerical diffusion swamps a physical viscosity";
  return adjustablePrandtl || transport.prandtl === 1 || `its Prandtl number is 1, not ${transport.prandtl}`;
}

function supportsWalls(problem: Problem<GasPhysics>, resolution: number): true | string {
  if (!hasWalls(problem)) return true;
  if (!problem.physics.transport) return 'a no-slip wall needs a viscous gas';
  if (problem.boundaries.filter(([low]) => low.kind !== 'periodic').length > 1)
    return 'it does not handle walls at corners';
  return resolution >= 3 || 'it needs three cells between walls';
}

/** The relaxation time of the initial gas at the centre, times the speed of the fastest particle. */
function meanFreePathOf(
  { physics, domain, initial }: Problem<GasPhysics>,
  { model, velocityScale }: Setup,
): number | undefined {
  if (!physics.transport) return undefined;
  const { viscosity, prandtl, referencePressure } = physics.transport;
  const pressure = referencePressure ?? initial(vector((axis) => domain.origin[axis] + domain.size[axis] / 2)).pressure;
  const fastest = velocityScale * fastestOf(model);
  return (fastest * viscosity) / Number(pressure) / Math.min(1, prandtl);
}

function isContinuum(problem: Problem<GasPhysics>, setup: Setup): true | string {
  const knudsen = (meanFreePathOf(problem, setup) ?? 0) / problem.domain.unitLength;
  return (
    knudsen <= MOST_KNUDSEN ||
    `at a Knudsen number of ${knudsen.toPrecision(2)} its gas is rarefied, and no longer obeys the Navier-Stokes equations`
  );
}

/** The collision as `bulkUpdate` takes it, with tau in units of h / v. An inviscid WENO run collides completely. */
function collisionOf(design: Design, problem: Problem<GasPhysics>, setup: Setup, spacing: number): Plan['details'] {
  const { relaxationTime, prandtl } = setup.parameters;
  if (design.scheme === 'blended') return { tau: relaxationTime, prandtl };
  const path = meanFreePathOf(problem, setup);
  if (path === undefined) return {};
  return { tau: (path * Math.min(1, prandtl)) / fastestOf(setup.model) / spacing, prandtl };
}

function planOf(design: Design, problem: Problem<GasPhysics>, resolution: number, setup: Setup): Plan {
  const { model, scheme, parameters, velocityScale, timeStep } = setup;
  const [grid, axes] = [gridOf(problem, resolution, scheme), varyingAxes(problem)];
  const [local, perAxis] = COST[design.scheme];
  const spacing = problem.domain.unitLength / resolution;
  return {
    spacing,
    timeStep,
    scaling: 'acoustic',
    meanFreePath: meanFreePathOf(problem, setup),
    nodes: nodeCount(grid),
    bytes: bytesOf(grid, arraysOf(setup, axes).length),
    nodeCost: model.velocities.length * (local + perAxis * axes.length),
    details: {
      velocityScale,
      courant: parameters.timeStep,
      gamma: model.gamma,
      ...collisionOf(design, problem, setup, spacing),
    },
    stabilityHint: "the flow may be beyond the model's range; try another velocityScale, or a lower courant",
  };
}

export function gasSolver(design: Design): Solver {
  const gas = (problem: Problem): Problem<GasPhysics> => problem as Problem<GasPhysics>;
  const scaler = scalerOf(design);
  const required = (problem: Problem, resolution: number): Setup => {
    const setup = setUp(design, scaler, gas(problem), resolution);
    if (typeof setup === 'string') throw new RangeError(setup);
    return setup;
  };
  const order = design.scheme === 'blended' ? 1 : 2;
  return {
    order: { bulk: order, wall: order },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, { physics: ['gas'], features: FEATURES }),
        () => fitsSquareCells(problem.domain, resolution),
        () => supportsTransport(design, gas(problem).physics),
        () => supportsWalls(gas(problem), resolution),
        () => {
          const setup = setUp(design, scaler, gas(problem), resolution);
          return typeof setup === 'string' ? setup : isContinuum(gas(problem), setup);
        },
      ),
    plan: (problem, resolution) => planOf(design, gas(problem), resolution, required(problem, resolution)),
    start: (problem, resolution, context) => startGas(gas(problem), resolution, required(problem, resolution), context),
    bulkUpdate: (state, details) => bulkUpdateOf(design, state, details),
    kineticEquations: (state, details) => kineticEquationsOf(design, state, details),
    guarantees: {
      conserves: ['mass', 'momentum', 'energy'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      identities: modelIdentities(design.model, design.favouriteTemperature),
    },
  };
}
