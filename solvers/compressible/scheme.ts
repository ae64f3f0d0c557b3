/** What the two schemes share: populations at cell centres, their values on the faces, and the balance of the fluxes. */
import { type Axis, type Vector, vector } from '../../references/problem.js';
import { type Expr, load, multiply, subtract, sum } from '../kernel/expression.js';
import type { Kernel } from '../kernel/kernel.js';
import type { GasModel } from './model.js';

/** One part of a time step, in units of the cell size and the velocity scale. */
export type Stage =
  /** Fills the halo and finds the value of each population on each face. */
  | 'faces'
  /** A local update of the cells. */
  | Kernel;

export interface Scheme {
  /** How many cells the value on a face draws from its upwind side. */
  readonly reach: number;
  /** `cell(0)` is just upwind of the face, `cell(1)` just downwind, `cell(-1)` further upwind. */
  reconstruct(cell: (index: number) => Expr): Expr;
  /** The arrays that each population needs besides its own and its faces'. */
  readonly scratch: readonly string[];
  /** `axes` are those along which the flow varies. The kernels take the parameter `timeStep`. */
  stages(model: GasModel, axes: readonly Axis[]): Stage[];
}

export const populationArray = (i: number): string => `f${i}`;
/** The face on the high side of each cell. */
export const faceArray = (i: number, axis: Axis): string => `face${axis}.${i}`;
export const stepAlong = (axis: Axis, cells: number): Vector => vector((other) => (other === axis ? cells : 0));

export const populationsOf = ({ velocities }: GasModel, offset?: Vector): Expr[] =>
  velocities.map((_, i) => load(populationArray(i), offset));

export const writing = (array: (i: number) => string, values: readonly Expr[]): Kernel =>
  values.map((value, i) => ({ ...load(array(i)), value }));

/** c.grad f of each population. */
export function advection({ velocities }: GasModel, axes: readonly Axis[]): Expr[] {
  const across = (i: number, axis: Axis): Expr =>
    subtract(load(faceArray(i, axis)), load(faceArray(i, axis), stepAlong(axis, -1)));
  return velocities.map((c, i) => sum(axes.map((axis) => multiply(c[axis], across(i, axis)))));
}

/** One small kernel for each population that moves along the axis: they compile to two programs, one for each sign. */
export function faceKernels({ velocities }: GasModel, scheme: Scheme, axis: Axis): Kernel[] {
  return velocities.flatMap((c, i) => {
    if (c[axis] === 0) return [];
    const cell = (index: number): Expr => load(populationArray(i), stepAlong(axis, c[axis] > 0 ? index : 1 - index));
    return [[{ ...load(faceArray(i, axis)), value: scheme.reconstruct(cell) }]];
  });
}
