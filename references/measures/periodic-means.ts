/** Volume means of a flow in a periodic cube. */
import { AXES, type Snapshot, VELOCITY_FIELDS } from '../problem.js';
import { weightedMean } from './norms.js';

/** Points on each side of a derivative. Sixth order adds nothing to the error of a scheme of second or fourth. */
const REACH = 3;

/** Of |u|^2 / 2. */
export function meanEnergy({ fields, weights }: Snapshot): number {
  const components = VELOCITY_FIELDS.flatMap((name) => fields[name] ?? []);
  return components.reduce(
    (total, values) =>
      total +
      weightedMean(
        values.map((value) => value * value),
        weights,
      ) /
        2,
    0,
  );
}

/** For each line, its neighbours' distances in lines and their weights: the derivative of Lagrange's polynomial. */
function stencilsOf(lines: Float64Array, period: number): { shifts: number[]; weights: number[] }[] {
  const closed = lines[lines.length - 1] - lines[0] > period * (1 - 1e-4);
  const count = lines.length - Number(closed);
  return Array.from(lines, (place, line) => {
    const around = Array.from({ length: 2 * REACH + 1 }, (_, index) => line + index - REACH).filter(
      (other) => other !== line,
    );
    const turns = around.map((other) => Math.floor(other / count));
    const wrapped = around.map((other, index) => other - turns[index] * count);
    const offsets = wrapped.map((other, index) => lines[other] + turns[index] * period - place);
    return {
      shifts: wrapped.map((other) => other - line),
      weights: offsets.map((own) =>
        offsets.reduce((product, other) => (other === own ? product : (product * other) / (other - own)), 1 / own),
      ),
    };
  });
}

/** Of |curl u|^2 / 2. `undefined` unless the points form a grid and hold all three components. */
export function meanEnstrophy({ axes, fields, weights }: Snapshot, period: number): number | undefined {
  const velocity = VELOCITY_FIELDS.flatMap((name) => fields[name] ?? []);
  if (!axes || velocity.length < 3) return undefined;
  const stencils = axes.map((lines) => stencilsOf(lines, period));
  const strides = [1, axes[0].length, axes[0].length * axes[1].length];
  const derivative = (values: Float64Array, axis: number, point: number): number => {
    const stencil = stencils[axis][Math.floor(point / strides[axis]) % axes[axis].length];
    let sum = 0;
    for (let index = 0; index < 2 * REACH; index++)
      sum += stencil.weights[index] * (values[point + stencil.shifts[index] * strides[axis]] - values[point]);
    return sum;
  };
  const squares = weights.map((_, point) => {
    let square = 0;
    for (const axis of AXES) {
      const next = (axis + 1) % 3;
      square += (derivative(velocity[next], axis, point) - derivative(velocity[axis], next, point)) ** 2;
    }
    return square;
  });
  return weightedMean(squares, weights) / 2;
}
