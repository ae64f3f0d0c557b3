/** Between the modes of a basis and the points of a rectilinear grid. */
import { AXES } from '../../problem.js';
import { type Basis, meanSquare, waveAt } from './basis.js';

/** Points along one axis, and the share of the mean that each stands for. */
export interface Quadrature {
  readonly places: ArrayLike<number>;
  readonly shares: ArrayLike<number>;
}

export interface Transform {
  toPoints(coefficients: Float64Array): Float64Array;
  toModes(values: Float64Array): Float64Array;
}

/** Multiplies the fastest index by a matrix and makes it the slowest, so that three calls restore the order. */
function contract(input: Float64Array, matrix: readonly Float64Array[]): Float64Array {
  const width = matrix[0].length;
  const lines = input.length / width;
  const output = new Float64Array(lines * matrix.length);
  // Four rows at a time read the input a quarter as often. Past the last row they repeat it.
  for (let first = 0; first < matrix.length; first += 4) {
    const [i, j, k, l] = [0, 1, 2, 3].map((row) => Math.min(first + row, matrix.length - 1));
    const [a, b, c, d] = [matrix[i], matrix[j], matrix[k], matrix[l]];
    for (let line = 0, at = 0; line < lines; line++) {
      let p = 0;
      let q = 0;
      let r = 0;
      let s = 0;
      for (let column = 0; column < width; column++) {
        const value = input[at++];
        p += value * a[column];
        q += value * b[column];
        r += value * c[column];
        s += value * d[column];
      }
      output[i * lines + line] = p;
      output[j * lines + line] = q;
      output[k * lines + line] = r;
      output[l * lines + line] = s;
    }
  }
  return output;
}

/** For a field that is turned along the given axes. The sums are taken directly, with no fast transform. */
export function transformOf(basis: Basis, points: readonly Quadrature[], turnedAxes: readonly number[]): Transform {
  const synthesis = AXES.map((axis) =>
    Array.from(points[axis].places, (x) =>
      Float64Array.from(basis[axis], (mode) => waveAt(mode, turnedAxes.includes(axis), x)),
    ),
  );
  const analysis = AXES.map((axis) =>
    basis[axis].map((mode, index) => {
      const square = meanSquare(mode, turnedAxes.includes(axis)) || 1;
      return Float64Array.from(synthesis[axis], (row, point) => (row[index] * points[axis].shares[point]) / square);
    }),
  );
  return {
    toPoints: (coefficients) => synthesis.reduce(contract, coefficients),
    toModes: (values) => analysis.reduce(contract, values),
  };
}
