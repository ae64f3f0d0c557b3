/** Values between the points of a rectilinear Snapshot. */

import { lagrangeWeights } from '../numerics/lagrange.js';
import { AXES, type Snapshot, type Vector } from '../problem.js';

/** Cubic, so that interpolation adds nothing to a second-order error. */
const STENCIL = 4;

/** The Lagrange weights of the ascending positions nearest a place, and the index of the first. */
function stencilAt(positions: ArrayLike<number>, place: number): { first: number; weights: number[] } {
  const width = Math.min(STENCIL, positions.length);
  let above = 0;
  while (above < positions.length && positions[above] < place) above++;
  const first = Math.max(0, Math.min(positions.length - width, above - STENCIL / 2));
  const nodes = Array.from({ length: width }, (_, index) => positions[first + index]);
  return { first, weights: lagrangeWeights(nodes, place) };
}

export function interpolateLine(positions: ArrayLike<number>, values: ArrayLike<number>, place: number): number {
  const { first, weights } = stencilAt(positions, place);
  return weights.reduce((total, weight, index) => total + weight * values[first + index], 0);
}

/** The Snapshot's grid lines. Throws if its points are scattered. */
export function axesOf({ axes }: Snapshot): NonNullable<Snapshot['axes']> {
  if (!axes) throw new RangeError('this case needs its points on a rectilinear grid');
  return axes;
}

/** Along an axis with one grid line, the field is taken not to vary. */
export function interpolate(snapshot: Snapshot, values: ArrayLike<number>, point: Vector): number {
  const axes = axesOf(snapshot);
  const [x, y, z] = AXES.map((axis) => stencilAt(axes[axis], point[axis]));
  let total = 0;
  z.weights.forEach((wz, k) => {
    y.weights.forEach((wy, j) => {
      const row = ((z.first + k) * axes[1].length + y.first + j) * axes[0].length + x.first;
      for (let i = 0; i < x.weights.length; i++) total += x.weights[i] * wy * wz * values[row + i];
    });
  });
  return total;
}

/** The places at which the values rise through a level, by linear interpolation. */
export function risesThrough(positions: readonly number[], values: readonly number[], level = 0): number[] {
  return values.flatMap((value, at) => {
    if (!(values[at - 1] < level && value >= level)) return [];
    return positions[at] - ((positions[at] - positions[at - 1]) * (value - level)) / (value - values[at - 1]);
  });
}
