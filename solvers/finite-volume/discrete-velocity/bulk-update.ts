/** One step about a uniform flow on a grid of unit cells, for linear analysis. */
import { type State, velocityOf } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { BulkUpdate, Plan } from '../../solver.js';
import { secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import { latticeFor } from '../../streaming/flow/solver.js';
import { whole } from '../../streaming/flow/split.js';
import { advection } from './advection.js';
import { FLUXES } from './fluxes.js';
import { FORCES, heatEquilibrium, type Kinetics, populationsOf, ratesOf } from './kinetics.js';
import { DEFAULT_TAU, OPTIONS, type Options } from './options.js';
import { primingStage, STEPPERS, type System } from './steppers.js';
import { stableTimeStep } from './time-step.js';

/** `details` may give `lattice`, `tau`, `dt` and, to add the populations of heat, `thermalTau`. Options give the rest. */
export function finiteVolumeBulkUpdate(options: Options, state: State, details: Plan['details'] = {}): BulkUpdate {
  const [flux, stepper] = [FLUXES[options.flux], STEPPERS[options.stepper]];
  const lattice = latticeFor(
    { lattice: OPTIONS.lattice.choices.find((name) => name === details.lattice) ?? options.lattice },
    state.uz === undefined ? 2 : 3,
  );
  const cell = Array.from({ length: lattice.dimensions }, () => 1);
  const tau = Number(details.tau ?? options.tau ?? DEFAULT_TAU.transient);
  const [density, velocity] = [state.density ?? 1, velocityOf(state)];
  const mach = Math.sqrt(3) * Math.hypot(...velocity);
  const timeStep = Number(details.dt ?? options.dt ?? stableTimeStep(flux, stepper, tau, cell, mach));
  const kinetics: Kinetics = {
    lattice,
    force: FORCES[options.force],
    tau,
    lag: stepper.lag * timeStep,
    acceleration: [0, 0, 0],
    heat: details.thermalTau === undefined ? undefined : { tau: Number(details.thermalTau), buoyancy: [0, 0, 0] },
  };
  const system: System = {
    populations: populationsOf(kinetics),
    timeStep,
    rates: (stored) => ratesOf(kinetics, stored),
    outflow: advection(flux, cell).outflow,
  };
  const equilibrium = [
    ...secondOrderEquilibrium(lattice, { excess: density - 1, density, velocity }).map(whole),
    ...heatEquilibrium(lattice, state.temperature ?? 0, velocity),
  ];
  return {
    dimensions: lattice.dimensions,
    stages: [primingStage(system, stepper.lag), ...stepper.stages(system)].map(({ kernel }) => kernel),
    parameters: {},
    state: Object.fromEntries(system.populations.map(({ name }, i) => [name, numberOf(equilibrium[i])])),
    timeStep,
    inviscidTau: 0,
    timeStepDetail: 'dt',
  };
}
