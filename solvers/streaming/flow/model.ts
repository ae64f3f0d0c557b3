/** An isothermal scheme applied to a Problem. */
import { type FieldName, VELOCITY_FIELDS } from '../../../references/problem.js';
import { bodyForce } from '../../body-force.js';
import { type Expr, multiply } from '../../kernel/expression.js';
import type { LatticeUnits, LiquidProblem } from '../../lattice-units.js';
import { complianceOf, type Lattice } from '../../lattices/lattice.js';
import { periodicAxes, uniformMesh } from '../../mesh.js';
import type { Rates } from '../collisions/collision.js';
import type { StreamingModel } from '../model.js';
import { flowBoundaries, type WallRule } from './boundaries/index.js';
import type { Flow } from './equilibrium.js';
import { initialFlow } from './initial-state.js';
import { collideFlow, type FlowScheme } from './scheme.js';

/** Everything that is chosen before a run starts. */
export interface FlowSetup {
  readonly problem: LiquidProblem;
  readonly resolution: number;
  readonly lattice: Lattice;
  readonly units: LatticeUnits;
  readonly rates: Rates;
  /** Absent: `interpolated`. */
  readonly wall?: WallRule;
}

export function flowFields(
  { problem, units, lattice }: Pick<FlowSetup, 'problem' | 'units'> & { readonly lattice?: Lattice },
  flow: Flow,
): Partial<Record<FieldName, Expr>> {
  const components = VELOCITY_FIELDS.slice(0, problem.domain.dimensions);
  return {
    ...Object.fromEntries(components.map((name, axis) => [name, multiply(flow.velocity[axis], units.speed)])),
    density: multiply(flow.density, problem.physics.density),
    pressure: multiply(flow.excess, units.pressure / complianceOf(lattice)),
  };
}

export function flowModel(scheme: FlowScheme, setup: FlowSetup): StreamingModel {
  const { problem, resolution, lattice, units, rates } = setup;
  const force = bodyForce(problem, units.acceleration);
  const mesh = uniformMesh(problem, resolution);
  const { boundary, ...attached } = flowBoundaries(scheme, setup, mesh);
  return {
    ...attached,
    mesh,
    periodic: periodicAxes(problem),
    collapsed: problem.domain.uniform,
    timeStep: units.timeStep,
    sets: [{ name: 'f', lattice, boundary }],
    arrays: force.arrays,
    parameters: force.parameters,
    initial: initialFlow(scheme, lattice, rates, { problem, units, accelerationAt: force.initial }),
    collide: ([f]) => [collideFlow(scheme, lattice, rates, f, force.acceleration)],
    fields: ([f]) => flowFields(setup, scheme.moments(lattice, f, force.acceleration)),
  };
}
