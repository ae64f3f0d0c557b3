/** The coupled update about a uniform state, for linear analysis. */
import type { State } from '../../references/problem.js';
import { DEFAULT_TAU } from '../lattice-units.js';
import { D2Q9 } from '../lattices/standard.js';
import type { BulkUpdate, Plan } from '../solver.js';
import { incomingPopulations, stepStages } from '../streaming/in-place.js';
import { collideThermal, setsOf, type ThermalScheme } from '../thermal/scheme.js';
import { thermalNode } from '../thermal/setup.js';
import { type Coupling, coupled, motionKernel, scalarKernel } from './coupling.js';
import { responseOf } from './fluid.js';
import type { Advection } from './scheme.js';
import type { SupercriticalSetup } from './setup.js';

/** To first order, every fluid is a linear one with these three numbers, in lattice units and with T = 1. */
export function linearDetails({ coupling: { fluid }, soundSpeed }: SupercriticalSetup): Record<string, number> {
  const response = responseOf(fluid);
  return {
    soundSpeed,
    gamma: response.soundSpeed ** 2 / response.stiffness,
    expansion: response.expansion * fluid.referenceTemperature,
  };
}

/** The paper's van der Waals fluid at T = 1.1, with cv = 10 and phi = 0.7. */
const TYPICAL = { diffusivity: 1 / 15, soundSpeed: Math.sqrt(0.4725), gamma: 2.1, expansion: 22 / 3 };

export function coupledBulkUpdate(
  { scheme, advection, ...chosen }: { scheme: ThermalScheme; advection: Advection; tau?: number },
  uncoupled: (state: State, details: Plan['details']) => BulkUpdate,
  state: State,
  details: Plan['details'],
): BulkUpdate {
  const tau = Number(details?.tau ?? chosen.tau ?? DEFAULT_TAU);
  const [diffusivity, soundSpeed, gamma, expansion] = Object.entries(TYPICAL).map(([name, typical]) =>
    Number(details?.[name] ?? typical),
  );
  const stiffness = soundSpeed ** 2 / gamma;
  const origin = advection === 'absolute' ? 0 : 1;
  const coupling: Coupling = {
    fluid: {
      kind: 'supercritical',
      density: 1,
      referenceTemperature: 1,
      viscosity: (tau - 0.5) / 3,
      diffusivity,
      conductivitySlope: 0,
      buoyancy: [0, 0, 0],
      equationOfState: { kind: 'linear', compressibility: 1 / stiffness, expansion },
      heatCapacity: gamma > 1 ? (expansion ** 2 * stiffness) / (gamma - 1) : Number.MAX_VALUE,
    },
    scale: { origin, degree: 1 },
    diffusivity,
    pressureUnit: 1,
  };
  const plain = thermalNode(scheme, D2Q9, tau, diffusivity);
  const [sets, node] = [setsOf(plain), coupled(plain, coupling)];
  const populations = incomingPopulations(sets, 0);
  return {
    ...uncoupled({ ...state, temperature: (state.temperature ?? 1) - origin }, { tau, diffusivity }),
    stages: [
      scalarKernel(plain, coupling, populations),
      motionKernel(plain, populations),
      ...stepStages(sets, (incoming) => collideThermal(node, incoming)),
    ],
  };
}
