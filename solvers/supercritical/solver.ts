/** Hazi and Markus's solver. A Boussinesq Problem runs on the same scheme without its coupling. */
import type { Problem } from '../../references/problem.js';
import { withinCapabilities } from '../features.js';
import { SCALING_OPTIONS } from '../lattice-units.js';
import { allOf, defineSolver, type Plan, type Solver } from '../solver.js';
import { startStreaming, streamingBytes } from '../streaming/stepper.js';
import { setsOf } from '../thermal/scheme.js';
import { thermalSolver } from '../thermal/solver.js';
import { coupledBulkUpdate, linearDetails } from './bulk-update.js';
import { COUPLING_ARRAYS } from './coupling.js';
import { responseOf } from './fluid.js';
import { supercriticalModel } from './model.js';
import { type Advection, uncoupledScheme } from './scheme.js';
import { type SupercriticalProblem, type SupercriticalSetup, supercriticalSetup } from './setup.js';

/** Heat diffuses as if the density were uniform, and some false heating stays. Both err by about this share. */
const LARGEST_DENSITY_CHANGE = 0.15;
/** The part that varies is explicit. Not far beyond this, diagonal waves grow at any time step. */
const LARGEST_CONDUCTIVITY = 11;
/** With the coupling's two passes and its square root. */
const NODE_COST = 4;

const isSupercritical = (problem: Problem): problem is SupercriticalProblem => problem.physics.kind === 'supercritical';

function nearReference(problem: SupercriticalProblem): true | string {
  const { physics, scales } = problem;
  const temperatures = [...(scales.temperature ?? []), physics.referenceTemperature];
  const conductivities = temperatures.map((t) => 1 + physics.conductivitySlope * (t - physics.referenceTemperature));
  const change = Math.abs(responseOf(physics).expansion) * (Math.max(...temperatures) - Math.min(...temperatures));
  return allOf(
    () =>
      temperatures.every((temperature) => responseOf(physics, temperature).stiffness > 0) ||
      'the pressure must rise with the density; at or below the critical temperature the fluid would separate',
    () =>
      change <= LARGEST_DENSITY_CHANGE ||
      `the range of temperature would change the density by ${change.toPrecision(2)} of itself, and the scheme holds up to ${LARGEST_DENSITY_CHANGE}`,
    () =>
      conductivities.every((ratio) => ratio > 0 && ratio <= LARGEST_CONDUCTIVITY) ||
      `the conductivity must stay between 0 and ${LARGEST_CONDUCTIVITY} times its reference value`,
  );
}

export function supercriticalSolver(advection: Advection, tau?: number): Solver {
  const scheme = uncoupledScheme(advection);
  const uncoupledAt = (chosen?: number): Required<Solver> =>
    thermalSolver(scheme, { scaling: 'auto', tau: chosen, mach: undefined }) as Required<Solver>;
  const uncoupled = uncoupledAt(tau);
  const setUp = (problem: SupercriticalProblem, resolution: number): SupercriticalSetup =>
    supercriticalSetup(scheme, tau, problem, resolution);

  function coupledPlan(problem: SupercriticalProblem, resolution: number): Plan {
    const setup = setUp(problem, resolution);
    const { thermal, soundSpeed } = setup;
    const plan = uncoupledAt(thermal.units.tau).plan(thermal.problem, resolution);
    return {
      ...plan,
      scaling: thermal.units.scaling,
      mach: undefined,
      bytes: streamingBytes(thermal.mesh.counts, problem.domain.uniform, setsOf(thermal), COUPLING_ARRAYS.length + 2),
      nodeCost: NODE_COST,
      details: { ...plan.details, ...linearDetails(setup) },
      stabilityHint:
        advection === 'absolute'
          ? 'the false heating of advection=absolute speeds sound up, and it must stay below a cell a step; use advection=departure'
          : `sound moves ${soundSpeed.toPrecision(2)} cells a step at tau = ${thermal.units.tau.toPrecision(3)}; lower tau, or leave it out: too long a step amplifies sound`,
    };
  }

  return {
    ...uncoupled,
    supports: (problem, resolution) =>
      allOf(
        () =>
          withinCapabilities(problem, { physics: ['supercritical', 'boussinesq'], features: scheme.walls.features }),
        () => !isSupercritical(problem) || nearReference(problem),
        () =>
          uncoupled.supports(
            isSupercritical(problem) ? setUp(problem, resolution).thermal.problem : problem,
            resolution,
          ),
      ),
    plan: (problem, resolution) =>
      isSupercritical(problem) ? coupledPlan(problem, resolution) : uncoupled.plan(problem, resolution),
    start: (problem, resolution, context) =>
      isSupercritical(problem)
        ? startStreaming(supercriticalModel(scheme.walls, setUp(problem, resolution)), context)
        : uncoupled.start(problem, resolution, context),
    // The Plan of a Boussinesq Problem has a lattice and no sound speed.
    bulkUpdate: (state, details) =>
      details?.lattice !== undefined && details.soundSpeed === undefined
        ? uncoupled.bulkUpdate(state, details)
        : coupledBulkUpdate({ scheme, advection, tau }, uncoupled.bulkUpdate, state, details),
  };
}

export const supercritical = defineSolver({
  id: 'supercritical',
  summary:
    "Hazi and Markus's two populations, with a pseudopotential for the equation of state and the work of compression",
  suite: 'standard',
  options: {
    tau: {
      ...SCALING_OPTIONS.tau,
      summary: 'shear relaxation time (default: the largest that sound and diffusion allow)',
    },
    advection: {
      type: 'choice',
      choices: ['departure', 'absolute'],
      default: 'departure',
      summary:
        'what the flow carries: the departure from the reference temperature, or, as printed, the absolute temperature, which heats falsely',
    },
  },
  create: ({ advection, tau }) => supercriticalSolver(advection, tau),
});
