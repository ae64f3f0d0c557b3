/** The populations at time 0: the flow's as for any scheme, and those of heat with the flux of the initial gradient. */
import { AXES, type State, type Vector, vector, velocityOf } from '../../references/problem.js';
import type { BodyForce } from '../body-force.js';
import { evaluator } from '../kernel/evaluator.js';
import { add, dot, type Expr, load } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { referenceTemperature } from '../lattice-units.js';
import { initialFlow } from '../streaming/flow/initial-state.js';
import { whole } from '../streaming/flow/split.js';
import { type Heat, storedTemperature, type ThermalSetup } from './scheme.js';
import { latticeBuoyancy } from './setup.js';

/** Places in the list of a point's values. */
const [TEMPERATURE, EXCESS, VELOCITY, ACCELERATION, GRADIENT] = [0, 1, 2, 5, 8];
/** The half-width of the central differences, in cells. */
const PROBE = 1 / 64;

const value = (place: number): Expr => load(String(place));
const components = (first: number): Expr[] => AXES.map((axis) => value(first + axis));

/** g = geq - tau c.grad geq, where only the temperature varies. */
function heatPopulations(heat: Heat): Expr[] {
  const density = { excess: value(EXCESS), density: add(1, value(EXCESS)) };
  const equilibrium = heat.equilibrium({
    flow: { ...density, velocity: components(VELOCITY) },
    acceleration: components(ACCELERATION),
    temperature: value(TEMPERATURE),
  });
  const shares = heat.equilibrium({
    flow: { ...density, velocity: [0, 0, 0] },
    acceleration: [0, 0, 0],
    temperature: 1,
  });
  return (heat.lattice?.velocities ?? []).map(
    (c, i) =>
      formula`${whole(equilibrium[i])} - (${heat.relaxation} + 0.5) * ${shares[i].even} * ${dot(c, components(GRADIENT))}`,
  );
}

/** The stored temperature at a point at time 0. */
export function initialTemperature(setup: ThermalSetup, point: Vector): number {
  return storedTemperature(setup, setup.problem.initial(point).temperature ?? referenceTemperature(setup.problem));
}

export function initialPopulations(setup: ThermalSetup, force: BodyForce): (point: Vector) => ArrayLike<number> {
  const { problem, units, background, lattice } = setup;
  const buoyancy = latticeBuoyancy(setup);
  const accelerationAt = (point: Vector): Vector => {
    const neutral = storedTemperature(setup, background?.temperature(point) ?? referenceTemperature(problem));
    const [applied, warmth] = [force.initial(point), initialTemperature(setup, point) - neutral];
    return vector((axis) => applied[axis] + buoyancy[axis] * warmth);
  };
  const initial = (point: Vector): State => {
    const state = problem.initial(point);
    return background ? { ...state, pressure: (state.pressure ?? 0) - background.pressure(point) } : state;
  };
  const flowAt = initialFlow(setup.flow, lattice, setup.rates, {
    problem: { ...problem, initial },
    units,
    accelerationAt,
  });

  const outputs = heatPopulations(setup.heat);
  const { inputs, evaluate } = evaluator(outputs);
  const populations = new Float64Array(lattice.weights.length + outputs.length);
  return (point) => {
    const probe = (along: number, cells: number): number =>
      initialTemperature(
        setup,
        vector((axis) => point[axis] + (axis === along ? cells * units.spacing : 0)),
      );
    const state = initial(point);
    const values = [
      initialTemperature(setup, point),
      (3 * (state.pressure ?? 0)) / units.pressure,
      ...velocityOf(state).map((component) => component / units.speed),
      ...accelerationAt(point),
      ...vector((axis) =>
        problem.domain.uniform[axis] ? 0 : (probe(axis, PROBE) - probe(axis, -PROBE)) / (2 * PROBE),
      ),
    ];
    populations.set(flowAt(point));
    evaluate(
      inputs.map(({ array }) => values[Number(array)]),
      {},
      populations.subarray(lattice.weights.length),
    );
    return populations;
  };
}
