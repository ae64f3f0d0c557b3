/**
 * The net outflow of a population from a cell, A(f)_i = sum over faces of (area / volume) (c_i.n) f_i(face).
 * Shrestha (2015), equation 4.2. Along each axis it is a weighted sum over four cells.
 */
import { type Axis, COORDINATES, type Vector, vector } from '../../../references/problem.js';
import { type Expr, load, multiply, sum } from '../../kernel/expression.js';
import type { Flux } from './fluxes.js';

/** The cells that take part, counted in the direction of travel. */
const STEPS = [-2, -1, 0, 1];
const SIGNS = [-1, 1];
export const REACH = 2;

export interface Advection {
  /** The outflow of the population that has this velocity and is stored in this array. */
  outflow(array: string, velocity: Vector): Expr;
  /** The arrays of weights that `outflow` loads, with their values at a node. */
  readonly arrays: Readonly<Record<string, (node: Vector) => number>>;
}

/** The cells along one axis: their common width, or each one's, ghosts included. `undefined` if nothing varies. */
export type Widths = number | ((index: number) => number) | undefined;

/** The weight of each of STEPS. `width` takes a number of steps in the direction of travel. */
function outflowWeights(flux: Flux, width: (steps: number) => number): number[] {
  const faceAfter = (cell: number): readonly number[] =>
    flux.weights([-width(cell) - width(cell - 1) / 2, -width(cell) / 2, width(cell + 1) / 2]);
  const [leaving, entering] = [
    [0, ...faceAfter(0)],
    [...faceAfter(-1), 0],
  ];
  return STEPS.map((_, place) => (leaving[place] - entering[place]) / width(0));
}

export function advection(flux: Flux, widths: readonly Widths[]): Advection {
  const arrays: Record<string, (node: Vector) => number> = {};
  const weightsAlong = (axis: Axis, sign: number): Expr[] => {
    const width = widths[axis];
    if (typeof width !== 'function') return width === undefined ? [] : outflowWeights(flux, () => width);
    return STEPS.map((steps, place) => {
      const name = `weight.${COORDINATES[axis]}.${sign}.${steps}`;
      arrays[name] = (node) => outflowWeights(flux, (along) => width(node[axis] + sign * along))[place];
      return load(name);
    });
  };
  const directions = SIGNS.flatMap((sign) =>
    widths.map((_, axis) => ({ axis, sign, weights: weightsAlong(axis as Axis, sign) })),
  );
  return {
    arrays,
    outflow: (array, velocity) =>
      sum(
        directions
          .filter(({ axis, sign }) => velocity[axis] === sign)
          .flatMap(({ axis, sign, weights }) =>
            weights.map((weight, place) => {
              const offset = vector((other) => (other === axis ? sign * STEPS[place] + 0 : 0));
              return multiply(weight, load(array, offset));
            }),
          ),
      ),
  };
}
