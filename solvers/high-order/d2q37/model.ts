/** The scheme applied to a Problem. */
import { type FieldName, vector } from '../../../references/problem.js';
import { bodyForce } from '../../body-force.js';
import { type Expr, multiply } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { cellCounts, type Mesh, periodicAxes, uniformMesh } from '../../mesh.js';
import type { StreamingModel } from '../../streaming/model.js';
import type { Gas } from '../gas.js';
import { linkRule, wallSteps } from './boundaries/impose.js';
import type { WallTreatment } from './boundaries/wall.js';
import { momentsOf } from './equilibrium.js';
import { initialGas } from './initial-state.js';
import { POPULATIONS } from './lattice.js';
import { collideGas, type GasScheme, physicalGas } from './scheme.js';
import type { GasSetup, GasUnits } from './setup.js';

export function nodeCounts({ problem, resolution }: GasSetup, { rowsBehind }: WallTreatment): Mesh['counts'] {
  const cells = cellCounts(problem.domain, resolution);
  return vector((axis) => cells[axis] + (rowsBehind && !periodicAxes(problem)[axis] ? 2 * rowsBehind + 1 : 0));
}

/** Rows behind a wall stand for no volume. */
function meshOf({ problem, resolution, units }: GasSetup, { rowsBehind }: WallTreatment): Mesh {
  if (!rowsBehind) return uniformMesh(problem, resolution);
  const inner = uniformMesh(problem, resolution, 'vertex');
  const [x, y, z] = periodicAxes(problem).map((periodic, axis) => {
    const behind = periodic ? 0 : rowsBehind;
    const length = inner.counts[axis] + 2 * behind;
    return {
      positions: Float64Array.from({ length }, (_, i) => inner.axes[axis][0] + (i - behind) * units.spacing),
      widths: Float64Array.from({ length }, (_, i) => inner.widths[axis][i - behind] ?? 0),
    };
  });
  return {
    dimensions: 2,
    counts: [x.widths.length, y.widths.length, 1],
    axes: [x.positions, y.positions, z.positions],
    widths: [x.widths, y.widths, z.widths],
  };
}

function fieldsOf(gas: Gas, units: GasUnits, ambientPressure?: number): Partial<Record<FieldName, Expr>> {
  return {
    ux: multiply(gas.velocity[0], units.speed),
    uy: multiply(gas.velocity[1], units.speed),
    density: multiply(gas.density, units.density),
    pressure: formula`${gas.density} * ${gas.temperature} * ${units.pressure} - ${ambientPressure ?? 0}`,
    ...(ambientPressure === undefined && { temperature: multiply(gas.temperature, units.temperature) }),
  };
}

/** With an `ambientPressure` the gas stands for an incompressible fluid, and reports that fluid's fields. */
export function gasModel(
  scheme: GasScheme,
  setup: GasSetup,
  wall: WallTreatment,
  ambientPressure?: number,
): StreamingModel {
  const { problem, units, viscosity } = setup;
  const force = bodyForce(problem, units.acceleration);
  const acceleration = force.acceleration.slice(0, 2);
  const mesh = meshOf(setup, wall);
  return {
    mesh,
    periodic: periodicAxes(problem),
    collapsed: problem.domain.uniform,
    timeStep: units.timeStep,
    sets: [{ ...POPULATIONS, boundary: linkRule(setup, wall, mesh.counts) }],
    arrays: force.arrays,
    parameters: force.parameters,
    initial: initialGas(scheme, setup, force.initial),
    collide: ([f]) => [collideGas(scheme, viscosity, f, acceleration)],
    fields: ([f]) => fieldsOf(physicalGas(momentsOf(f), acceleration, 'before'), units, ambientPressure),
    afterStreaming: wallSteps(scheme, setup, wall, force),
  };
}
