/** Everything that is chosen before a run starts. Inside the scheme the particle speed c and the mean cell are 1. */
import { AXES, type Axis, type Problem, type Vector, vector } from '../../../references/problem.js';
import { type BodyForce, bodyForce } from '../../body-force.js';
import { type LatticeUnits, type LiquidProblem, latticeUnits } from '../../lattice-units.js';
import { fitTimeStep } from '../../marching.js';
import { cellCounts } from '../../mesh.js';
import { latticeFor } from '../../streaming/flow/solver.js';
import { FLUXES, type Flux } from './fluxes.js';
import { automaticStretching, faceLocator, GRIDS, type Stretching, stretchedAxes } from './grids.js';
import { FORCES, type Kinetics } from './kinetics.js';
import { DEFAULT_TAU, type Options } from './options.js';
import { STEPPERS, type Stepper } from './steppers.js';
import { stableTimeStep } from './time-step.js';

export interface Setup {
  readonly problem: LiquidProblem;
  readonly resolution: number;
  readonly counts: Vector;
  readonly flux: Flux;
  readonly stepper: Stepper;
  readonly stretching?: Stretching;
  /** Those of a streaming scheme with the same c, so their time step is dx / c. */
  readonly units: LatticeUnits;
  readonly timeStep: number;
  /** The largest time step that is known to be stable. */
  readonly stableStep: number;
  /** The width of a cell, from its index; a ghost mirrors the cell across the wall from it. */
  width(axis: Axis, index: number): number;
  readonly force: BodyForce;
  readonly kinetics: Kinetics;
}

function unitsOf(problem: Problem, resolution: number, options: Options): LatticeUnits {
  // c does not depend on the time step here, so it need not be fitted to an end time.
  const endless = { ...problem, schedule: { kind: 'steady' } } as LiquidProblem;
  return latticeUnits(
    endless,
    resolution,
    { ...options, tau: options.tau && options.tau + 0.5 },
    DEFAULT_TAU[problem.schedule.kind] + 0.5,
  );
}

export function setUp(options: Options, problem: LiquidProblem, resolution: number): Setup {
  const { physics, domain, schedule } = problem;
  const [flux, stepper] = [FLUXES[options.flux], STEPPERS[options.stepper]];
  const units = unitsOf(problem, resolution, options);
  const tauOf = (diffusivity: number): number => (3 * diffusivity) / (units.speed * units.spacing);
  const tau = options.tau ?? tauOf(physics.viscosity);
  const heat =
    physics.kind === 'boussinesq'
      ? { tau: tauOf(physics.diffusivity), buoyancy: vector((axis) => physics.buoyancy[axis] / units.acceleration) }
      : undefined;

  const counts = cellCounts(domain, resolution);
  const stretching = options.grid === 'auto' ? automaticStretching(problem) : GRIDS[options.grid](options.stretch);
  const [faceAt, stretched] = [faceLocator(problem, resolution, stretching), stretchedAxes(problem, stretching)];
  const width = (axis: Axis, index: number): number => {
    if (!stretched.includes(axis)) return domain.size[axis] / counts[axis] / units.spacing;
    const cell = index < 0 ? -1 - index : Math.min(index, 2 * counts[axis] - 1 - index);
    return (faceAt(axis, cell + 1) - faceAt(axis, cell)) / units.spacing;
  };

  // Every grid has its smallest cells at the walls and its largest in the middle.
  const varying = AXES.filter((axis) => !domain.uniform[axis]);
  const extremes = [0, 0.5].map((place) => varying.map((axis) => width(axis, Math.floor(place * counts[axis]))));
  const stableStep = Math.min(
    ...[tau, heat?.tau ?? tau].flatMap((time) =>
      extremes.map((cell) => stableTimeStep(flux, stepper, time, cell, units.mach)),
    ),
  );
  // A refinement at fixed tau takes no longer step than streaming does: at tau = 0.5 that one gives fourth order.
  const defaultStep = units.scaling === 'diffusive' ? Math.min(1, stableStep) : stableStep;
  const timeStep = fitTimeStep(schedule, (options.dt ?? defaultStep) * units.timeStep) / units.timeStep;

  const force = bodyForce(problem, units.acceleration);
  const kinetics = {
    lattice: latticeFor(options, domain.dimensions),
    force: FORCES[options.force],
    tau,
    lag: stepper.lag * timeStep,
    acceleration: force.acceleration,
    heat,
  };
  return {
    problem,
    resolution,
    counts,
    flux,
    stepper,
    stretching,
    units,
    timeStep,
    stableStep,
    width,
    force,
    kinetics,
  };
}
