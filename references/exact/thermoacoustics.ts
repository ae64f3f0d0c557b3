/**
 * A gas at rest between plates, after the upper one has become slightly hotter. For a unit step, in units of the gap and
 * of sqrt(R T), the displacement s, the velocity v = s_t and the temperature obey the linear equations
 *
 *   v_t = s_zz - T_z + (3 - gamma) nu v_zz,    T_t = -(gamma - 1) v_z + (gamma nu / Pr) T_zz,    rho = -s_z
 *
 * They are collocated at Chebyshev points, and the matrix exponential then carries them to any time, sound and all.
 */
import type { Matrix } from 'ml-matrix';
import { layerCalculus } from '../numerics/layer-profiles.js';
import { matrices } from '../numerics/matrices.js';

export interface HeatedGap {
  readonly gamma: number;
  readonly viscosity: number;
  readonly prandtl: number;
}

/** Departures from rest, for each unit of the step. */
export interface Disturbance {
  readonly meanPressure: number;
  at(z: number): { readonly density: number; readonly speed: number; readonly temperature: number };
}

/** The norm to which a matrix is scaled down: three terms of its series then leave round-off. */
const SMALL = 1e-4;

/** exp(M) - I, by scaling and squaring. Leaving the identity out keeps the slow modes' digits. */
function growthOf(matrix: Matrix): Matrix {
  const squarings = Math.max(0, Math.ceil(Math.log2(matrix.norm('frobenius') / SMALL)));
  const small = matrix.clone().div(2 ** squarings);
  const square = small.mmul(small);
  let growth = square.mmul(small).div(3).add(square).div(2).add(small);
  for (let squaring = 0; squaring < squarings; squaring++) growth = growth.mmul(growth).add(growth).add(growth);
  return growth;
}

export function afterHeating({ gamma, viscosity, prandtl }: HeatedGap, time: number, degree = 32): Disturbance {
  const { Matrix } = matrices();
  const { derivative, mean, at } = layerCalculus(degree);
  const first = new Matrix(derivative.map((row) => [...row]));
  const second = first.mmul(first);
  const inner = degree - 1;
  // The unknowns are s, v and T at the inner points, and last the upper plate's temperature, which stays 1.
  const [S, V, T] = [0, inner, 2 * inner];
  const rates = Matrix.zeros(3 * inner + 1, 3 * inner + 1);
  const couple = (row: number, column: number, operator: Matrix, factor: number): void => {
    const last = column === T ? degree : inner;
    rates.setSubMatrix(operator.subMatrix(1, inner, 1, last).mul(factor * time), row, column);
  };
  couple(S, V, Matrix.eye(degree + 1), 1);
  couple(V, S, second, 1);
  couple(V, T, first, -1);
  couple(V, V, second, (3 - gamma) * viscosity);
  couple(T, V, first, 1 - gamma);
  couple(T, T, second, (gamma * viscosity) / prandtl);
  const solution = growthOf(rates).getColumn(3 * inner);
  const field = (start: number, upper: number): number[] => [0, ...solution.slice(start, start + inner), upper];
  const [speed, temperature] = [field(V, 0), field(T, 1)];
  const density = first
    .mmul(Matrix.columnVector(field(S, 0)))
    .mul(-1)
    .getColumn(0);
  return {
    meanPressure: mean(temperature),
    at: (z) => ({ density: at(density, z), speed: at(speed, z), temperature: at(temperature, z) }),
  };
}
