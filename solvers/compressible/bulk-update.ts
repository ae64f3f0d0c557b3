/** One time step about a uniform flow, in units of the cell size and the velocity scale. */
import type { Axis, State } from '../../references/problem.js';
import type { BulkUpdate, Plan } from '../solver.js';
import { equilibriumOf } from './model.js';
import { faceKernels, populationArray } from './scheme.js';
import { courantOf, type Design, schemeOf } from './setup.js';

const PLANE: readonly Axis[] = [0, 1];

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
    parameters: { timeStep, relaxationTime, prandtl: Number(details.prandtl ?? design.prandtl) },
    state: Object.fromEntries(
      equilibriumOf(model, { density, ux, uy, temperature }).map((value, i) => [populationArray(i), value]),
    ),
    timeStep,
  };
}
