/**
 * Populations consistent with a Problem's first state: the equilibrium half a step of force earlier, and the first
 * Chapman-Enskog correction. Its second moments are A = -tau p (grad u + grad u^T - div u I); its third are the
 * symmetric products of u with A and of I with b = -tau p grad T.
 */
import { type Vector, vector } from '../../../references/problem.js';
import { evaluator } from '../../kernel/evaluator.js';
import { add, type Expr, load } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { temperatureOf } from '../survey.js';
import { populationsOf } from './departure.js';
import { PARTICLES, SPACING } from './lattice.js';
import { type GasScheme, latticeGas } from './scheme.js';
import type { GasSetup } from './setup.js';

/** Density, two velocities and temperature; their derivatives along x, and along y; the acceleration. */
const VALUES = 14;
/** The half-width of the central differences, in cells: short of any wall, yet bounded across a jump. */
const PROBE = 1 / 4;

function initialPopulations(scheme: GasScheme, { viscosity }: GasSetup): Expr[] {
  const values = Array.from({ length: VALUES }, (_, place) => load(String(place)));
  const [density, u, v, temperature, , dxU, dxV, dxT, , dyU, dyV, dyT, ...acceleration] = values;
  const gas = { density, velocity: [u, v], temperature };
  const tau = scheme.relaxationTime(viscosity, gas, scheme.equilibrium(gas));
  const [normal, shear, bx, by] = [formula`${dxU} - ${dyV}`, formula`${dxV} + ${dyU}`, dxT, dyT].map(
    (gradient) => formula`-${tau} * ${density} * ${temperature} * ${gradient}`,
  );
  const departure = populationsOf({
    stress: [normal, shear],
    flux: [
      formula`3 * (${bx} + ${u} * ${normal})`,
      formula`${by} + ${v} * ${normal} + 2 * ${u} * ${shear}`,
      formula`${bx} - ${u} * ${normal} + 2 * ${v} * ${shear}`,
      formula`3 * (${by} - ${v} * ${normal})`,
    ],
  });
  return scheme
    .equilibrium(latticeGas(gas, acceleration, 'before'))
    .map((equilibrium, i) => add(equilibrium, departure[i]));
}

/** `accelerationAt` is in lattice units, at time 0. */
export function initialGas(
  scheme: GasScheme,
  setup: GasSetup,
  accelerationAt: (point: Vector) => Vector,
): (point: Vector) => Float64Array {
  const { problem, units } = setup;
  const { inputs, evaluate } = evaluator(initialPopulations(scheme, setup));
  const places = inputs.map(({ array }) => Number(array));
  const populations = new Float64Array(PARTICLES.length);
  const stateAt = (point: Vector): number[] => {
    const state = problem.initial(point);
    return [
      (state.density ?? 1) / units.density,
      (state.ux ?? 0) / units.speed,
      (state.uy ?? 0) / units.speed,
      temperatureOf(problem.physics, state) / units.temperature,
    ];
  };
  const derivatives = (point: Vector, along: 0 | 1): number[] => {
    const reach = problem.domain.uniform[along] ? 0 : PROBE * units.spacing;
    const [ahead, behind] = [reach, -reach].map((shift) =>
      stateAt(vector((axis) => point[axis] + (axis === along ? shift : 0))),
    );
    return ahead.map((value, field) => (value - behind[field]) / (2 * PROBE * SPACING));
  };
  return (point) => {
    const values = stateAt(point).concat(derivatives(point, 0), derivatives(point, 1), accelerationAt(point));
    evaluate(
      places.map((place) => values[place]),
      {},
      populations,
    );
    return populations;
  };
}
