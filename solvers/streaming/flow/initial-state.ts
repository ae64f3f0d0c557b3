/**
 * Populations consistent with a Problem's initial flow: its pressure as density, its strain as the first
 * Chapman-Enskog correction, and less half a step of the force. Without them a run starts with a first-order error.
 */
import { AXES, type Axis, type State, type Vector, velocityOf } from '../../../references/problem.js';
import { evaluator } from '../../kernel/evaluator.js';
import { add, dot, type Expr, load, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { LatticeUnits, LiquidProblem } from '../../lattice-units.js';
import { complianceOf, type Lattice } from '../../lattices/lattice.js';
import { quietStart } from '../../quiet-start.js';
import type { Rates } from '../collisions/collision.js';
import type { FlowScheme } from './scheme.js';
import { whole } from './split.js';

/** Places in the list of a point's values; `GRADIENT + 3 a + b` holds d u_b / d x_a. */
const [EXCESS, VELOCITY, ACCELERATION, GRADIENT, VALUES] = [0, 1, 4, 7, 16];
/** The half-width of the central differences, in cells: small, so that they never reach through a wall. */
const PROBE = 1 / 64;
const NONE: Vector = [0, 0, 0];
const NO_PARAMETERS = {};

const value = (place: number): Expr => load(String(place));

function initialPopulations(scheme: FlowScheme, lattice: Lattice, rates: Rates): Expr[] {
  const components = (first: number): Expr[] =>
    AXES.map((axis) => (axis < lattice.dimensions ? value(first + axis) : 0));
  const flow = { excess: value(EXCESS), density: add(1, value(EXCESS)), velocity: components(VELOCITY) };
  const [equilibrium, source] = [
    scheme.equilibrium(lattice, flow),
    scheme.force(lattice, flow, components(ACCELERATION)),
  ];
  const gradient = AXES.map((axis) => components(GRADIENT + 3 * axis));
  const compliance = complianceOf(lattice);
  const divergence = sum(AXES.map((axis) => gradient[axis][axis]));
  return lattice.velocities.map((c, i) => {
    const meanSquare = formula`${dot(c, c)} / ${lattice.dimensions}`;
    const shear = formula`${dot(
      c,
      gradient.map((row) => dot(c, row)),
    )} - ${meanSquare} * ${divergence}`;
    const bulk = formula`(${meanSquare} - 1 / ${compliance}) * ${divergence}`;
    const viscous = formula`-${compliance} * ${lattice.weights[i]} * ${flow.density} * (${shear} / ${rates.shear} + ${bulk} / ${rates.bulk})`;
    return formula`${whole(equilibrium[i])} + ${viscous} - 0.5 * ${whole(source[i])}`;
  });
}

/** `accelerationAt` is in lattice units, at time 0. */
export function initialFlow(
  scheme: FlowScheme,
  lattice: Lattice,
  rates: Rates,
  {
    problem,
    units,
    accelerationAt,
  }: { problem: LiquidProblem; units: LatticeUnits; accelerationAt: (point: Vector) => Vector },
): (point: Vector) => Float64Array {
  const { inputs, evaluate } = evaluator(initialPopulations(scheme, lattice, rates));
  const places = inputs.map(({ array }) => Number(array));
  const varyingAxes = AXES.filter((axis) => !problem.domain.uniform[axis]);
  const [values, gathered, populations] = [VALUES, places.length, lattice.weights.length].map(
    (length) => new Float64Array(length),
  );
  const compliance = complianceOf(lattice);
  const own = scheme.acoustics?.(lattice);
  const soundSpeed = own ? units.speed * own.soundSpeed : units.speed / Math.sqrt(compliance);
  const quiet = quietStart(problem, soundSpeed, own?.kinetic);
  const reach = PROBE * units.spacing;
  const probe = (point: Vector, along: Axis, shift: number): State =>
    problem.initial([
      point[0] + (along === 0 ? shift : 0),
      point[1] + (along === 1 ? shift : 0),
      point[2] + (along === 2 ? shift : 0),
    ]);
  const slope = (ahead = 0, behind = 0): number => (ahead - behind) / (2 * PROBE * units.speed);
  // This runs for every node of the grid, so it builds no closure and few arrays.
  return (point) => {
    const compression = quiet?.(point) ?? NONE;
    const state = problem.initial(point);
    const velocity = velocityOf(state);
    const acceleration = accelerationAt(point);
    values[EXCESS] = (compliance * (state.pressure ?? 0)) / units.pressure;
    for (let axis = 0; axis < 3; axis++) {
      values[VELOCITY + axis] = (velocity[axis] + compression[axis]) / units.speed;
      values[ACCELERATION + axis] = acceleration[axis];
    }
    for (const along of varyingAxes) {
      const ahead = probe(point, along, reach);
      const behind = probe(point, along, -reach);
      values[GRADIENT + 3 * along] = slope(ahead.ux, behind.ux);
      values[GRADIENT + 3 * along + 1] = slope(ahead.uy, behind.uy);
      values[GRADIENT + 3 * along + 2] = slope(ahead.uz, behind.uz);
    }
    for (let input = 0; input < places.length; input++) gathered[input] = values[places[input]];
    evaluate(gathered, NO_PARAMETERS, populations);
    return populations;
  };
}
