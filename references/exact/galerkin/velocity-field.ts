/** The sum of a velocity's modes at single points. */
import { AXES, type Vector } from '../../problem.js';
import { type Basis, waveAt } from './basis.js';

/** A solver visits one plane at a time, and may probe those beside it. */
const MOST_REMEMBERED = { planes: 8, places: 4096 };

function remembering<T>(compute: (place: number) => T, most = MOST_REMEMBERED.places): (place: number) => T {
  const known = new Map<number, T>();
  return (place) => {
    const found = known.get(place);
    if (found) return found;
    if (known.size >= most) known.clear();
    const value = compute(place);
    known.set(place, value);
    return value;
  };
}

/** A velocity at any point. The points of a grid share their planes and lines, whose sums are therefore kept. */
export function velocityField(basis: Basis, velocity: readonly Float64Array[]): (point: Vector) => number[] {
  const [xs, ys, zs] = AXES.map((axis) =>
    remembering((x) => AXES.map((component) => basis[axis].map((mode) => waveAt(mode, axis === component, x)))),
  );
  const sumSlowest = (values: Float64Array, weights: readonly number[]): Float64Array => {
    const sums = new Float64Array(values.length / weights.length);
    for (let at = 0; at < values.length; at++)
      sums[at % sums.length] += values[at] * weights[Math.floor(at / sums.length)];
    return sums;
  };
  const planes = remembering((z) => {
    const plane = velocity.map((u, component) => sumSlowest(u, zs(z)[component]));
    return remembering((y) => plane.map((u, component) => sumSlowest(u, ys(y)[component])));
  }, MOST_REMEMBERED.planes);
  return ([x, y, z]) => {
    const waves = xs(x);
    return planes(z)(y).map((line, component) => {
      let total = 0;
      for (let mode = 0; mode < line.length; mode++) total += line[mode] * waves[component][mode];
      return total;
    });
  };
}
