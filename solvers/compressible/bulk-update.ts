/** One time step about a uniform flow, in units of the cell size and the velocity scale. */
import type { Axis, State } from '../../references/problem.js';
import type { BulkUpdate, KineticEquations, Plan } from '../solver.js';
import { collision, equilibriumOf, type Flow, type GasModel } from './model.js';
import { faceKernels, populationArray, populationsOf, writing } from './scheme.js';
import { courantOf, type Design, schemeOf } from './setup.js';

const PLANE: readonly Axis[] = [0, 1];

const uniformState = (model: GasModel, flow: Flow<number>): BulkUpdate['state'] =>
  Object.fromEntries(equilibriumOf(model, flow).map((value, i) => [populationArray(i), value]));

/** `details` may give `gamma` (1.4), `courant`, `prandtl` and `tau`, the relaxation time (0, or dt if blended). */
export function bulkUpdateOf(design: Design, state: State, details: Plan['details'] = {}): BulkUpdate {
  const { density = 1, ux = 0, uy = 0, temperature = design.favouriteTemperature } = state;
  const model = design.model(Number(details.gamma ?? 1.4));
  const span = { coldest: temperature, hottest: temperature, speed: Math.hypot(ux, uy) };
  const timeStep = Number(details.courant ?? courantOf(design, model, span, 1, PLANE.length));
  const relaxationTime = Number(details.tau ?? (design.scheme === 'blended' ? timeStep : 0));
  const scheme = schemeOf(design, relaxationTime > 0 ? 'pressure' : 'inviscid');
  const faces = PLANE.flatMap((axis) => faceKernels(model, scheme, axis)).flat();
  return {
    dimensions: 2,
    stages: scheme.stages(model, PLANE).map((stage) => (stage === 'faces' ? faces : stage)),
    parameters: { timeStep, relaxationTime, thinnest: density, prandtl: Number(details.prandtl ?? design.prandtl) },
    state: uniformState(model, { density, ux, uy, temperature }),
    timeStep,
    inviscidTau: 0,
    timeStepDetail: 'courant',
  };
}

/** `details` may give `gamma` (1.4), `prandtl` and `tau` (0.01). */
export function kineticEquationsOf(design: Design, state: State, details: Plan['details'] = {}): KineticEquations {
  const { density = 1, ux = 0, uy = 0, temperature = design.favouriteTemperature } = state;
  const model = design.model(Number(details.gamma ?? 1.4));
  const [tau, prandtl] = [details.tau ?? 0.01, details.prandtl ?? design.prandtl].map(Number);
  return {
    dimensions: 2,
    velocities: model.velocities,
    collision: writing(populationArray, collision(model, populationsOf(model), tau, prandtl)),
    parameters: {},
    state: uniformState(model, { density, ux, uy, temperature }),
  };
}
