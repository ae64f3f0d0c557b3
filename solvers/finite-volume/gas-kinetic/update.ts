/**
 * One step of the scheme: the flux through each cell's upper faces, then the balance of each cell. The force is split
 * off (Xu and Lui, equation 5): it acts on the old values and has no part in the fluxes.
 */
import { AXES, type Axis, COORDINATES, type Vector, vector } from '../../../references/problem.js';
import { type Expr, HERE, load, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Kernel } from '../../kernel/kernel.js';
import { type Coefficients, type Conserved, faceFlux, type Sample } from './flux.js';

export interface Scheme extends Coefficients {
  readonly dimensions: 2 | 3;
  /** The sides of a cell; `undefined` along an axis where nothing varies. */
  readonly widths: readonly (number | undefined)[];
  readonly acceleration: readonly Expr[];
  /** Given if there is a temperature, which is stored less its reference. */
  readonly buoyancy?: Vector;
}

export function conservedArrays({ dimensions, buoyancy }: Scheme): Conserved<string> {
  return {
    excess: 'excess',
    momentum: COORDINATES.slice(0, dimensions).map((name) => `momentum.${name}`),
    heat: buoyancy && 'heat',
  };
}

export const listOf = <T>({ excess, momentum, heat }: Conserved<T>): T[] =>
  heat === undefined ? [excess, ...momentum] : [excess, ...momentum, heat];

export const varyingAxes = ({ widths }: Scheme): Axis[] => AXES.filter((axis) => widths[axis] !== undefined);
export const fluxArray = (array: string, normal: Axis): string => `${array}.flux.${COORDINATES[normal]}`;

/** Central differences about the face between a cell and the next along `normal`. */
function sampleAtFace({ dimensions, widths }: Scheme, array: string, normal: Axis): Sample {
  const pair = (along: number, steps: number): Expr[] =>
    [0, 1].map((side) =>
      load(
        array,
        vector((axis) => (axis === normal ? side : axis === along ? steps : 0)),
      ),
    );
  const [behind, ahead] = pair(normal, 0);
  return {
    value: formula`(${behind} + ${ahead}) * 0.5`,
    gradient: AXES.slice(0, dimensions).map((axis) => {
      const width = widths[axis];
      if (width === undefined) return 0;
      if (axis === normal) return formula`(${ahead} - ${behind}) * ${1 / width}`;
      return formula`(${sum(pair(axis, 1))} - ${sum(pair(axis, -1))}) * ${0.25 / width}`;
    }),
  };
}

export function fluxKernel(scheme: Scheme, normal: Axis): Kernel {
  const arrays = conservedArrays(scheme);
  const sample = (array: string): Sample => sampleAtFace(scheme, array, normal);
  const face = {
    excess: sample(arrays.excess),
    momentum: arrays.momentum.map(sample),
    heat: arrays.heat === undefined ? undefined : sample(arrays.heat),
  };
  const fluxes = listOf(faceFlux(face, normal, scheme));
  return listOf(arrays).map((array, i) => ({ array: fluxArray(array, normal), offset: HERE, value: fluxes[i] }));
}

export function balanceKernel(scheme: Scheme): Kernel {
  const { widths, timeStep, acceleration, buoyancy } = scheme;
  const arrays = conservedArrays(scheme);
  const forceAlong = (axis: number): Expr =>
    formula`(1 + ${load(arrays.excess)}) * ${acceleration[axis]} + ${arrays.heat ? load(arrays.heat) : 0} * ${buoyancy?.[axis] ?? 0}`;
  return listOf(arrays).map((array) => {
    const inflows = varyingAxes(scheme).map((normal) => {
      const [flux, below] = [fluxArray(array, normal), vector((axis) => (axis === normal ? -1 : 0))];
      return formula`(${load(flux, below)} - ${load(flux)}) * ${1 / (widths[normal] ?? 1)}`;
    });
    const source = arrays.momentum.includes(array) ? forceAlong(arrays.momentum.indexOf(array)) : 0;
    return { array, offset: HERE, value: formula`${load(array)} + ${timeStep} * (${sum(inflows)} + ${source})` };
  });
}
