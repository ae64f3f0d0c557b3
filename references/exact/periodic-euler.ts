/**
 * Smooth inviscid gas flow in a periodic rectangle: the Euler equations in primitive variables, by central differences of
 * eighth order and the classical Runge-Kutta method. It has no dissipation, so the flow must stay resolved.
 */

import { lagrangeWeights } from '../numerics/lagrange.js';
import { rungeKuttaStep } from '../numerics/runge-kutta.js';
import type { State, Vector } from '../problem.js';

export interface PeriodicGas {
  readonly gamma: number;
  readonly size: readonly [number, number];
  readonly initial: (point: Vector) => State;
}

const NAMES = ['density', 'ux', 'uy', 'pressure'] as const;
const DIFFERENCE = [4 / 5, -1 / 5, 4 / 105, -1 / 280];
/** Along the diagonal, the method is stable up to 2.83 / (1.73 sqrt 2) = 1.16. */
const COURANT = 0.8;
const STENCIL = [-3, -2, -1, 0, 1, 2, 3, 4];

const wrapped = (index: number, count: number): number => ((index % count) + count) % count;

/** The four fields of a node lie together, and x runs fastest. */
function tendency(
  gamma: number,
  columns: number,
  rows: number,
  spacing: number,
): (state: Float64Array) => Float64Array {
  const neighbours = (count: number): Int32Array =>
    Int32Array.from({ length: count + 8 }, (_, index) => wrapped(index - 4, count));
  const [column, row] = [neighbours(columns), neighbours(rows)];
  const [x, y] = [new Float64Array(4), new Float64Array(4)];
  return (state) => {
    const rates = new Float64Array(state.length);
    for (let node = 0; node < columns * rows; node++) {
      const i = node % columns;
      const j = (node - i) / columns;
      for (let field = 0; field < 4; field++) {
        let across = 0;
        let up = 0;
        for (let far = 1; far <= 4; far++) {
          across +=
            DIFFERENCE[far - 1] *
            (state[4 * (j * columns + column[i + 4 + far]) + field] -
              state[4 * (j * columns + column[i + 4 - far]) + field]);
          up +=
            DIFFERENCE[far - 1] *
            (state[4 * (row[j + 4 + far] * columns + i) + field] - state[4 * (row[j + 4 - far] * columns + i) + field]);
        }
        x[field] = across / spacing;
        y[field] = up / spacing;
        rates[4 * node + field] = -state[4 * node + 1] * x[field] - state[4 * node + 2] * y[field];
      }
      rates[4 * node] -= state[4 * node] * (x[1] + y[2]);
      rates[4 * node + 1] -= x[3] / state[4 * node];
      rates[4 * node + 2] -= y[3] / state[4 * node];
      rates[4 * node + 3] -= gamma * state[4 * node + 3] * (x[1] + y[2]);
    }
    return rates;
  };
}

/** The flow at one time, computed with `columns` nodes along x, and interpolated to any point. */
export function solvePeriodicEuler(
  { gamma, size, initial }: PeriodicGas,
  time: number,
  columns: number,
): (point: Vector) => State {
  const spacing = size[0] / columns;
  const rows = Math.round(size[1] / spacing);
  const nodes = Array.from({ length: columns * rows }, (_, node) => {
    const start = initial([(node % columns) * spacing, Math.floor(node / columns) * spacing, 0]);
    return NAMES.map((name) => start[name] ?? 0);
  });
  const fastest = nodes.reduce(
    (most, [rho, u, v, p]) => Math.max(most, Math.hypot(u, v) + Math.sqrt((gamma * p) / rho)),
    0,
  );
  const steps = Math.ceil((time * fastest) / (COURANT * spacing));
  const rateOf = tendency(gamma, columns, rows, spacing);
  let state: Float64Array = Float64Array.from(nodes.flat());
  for (let step = 0; step < steps; step++) state = rungeKuttaStep(rateOf, state, 0, time / steps);
  return ([x, y]) => {
    const [i, j] = [Math.floor(x / spacing), Math.floor(y / spacing)];
    const [across, up] = [lagrangeWeights(STENCIL, x / spacing - i), lagrangeWeights(STENCIL, y / spacing - j)];
    const values = [0, 0, 0, 0];
    STENCIL.forEach((rise, b) => {
      STENCIL.forEach((run, a) => {
        const node = wrapped(j + rise, rows) * columns + wrapped(i + run, columns);
        for (let field = 0; field < 4; field++) values[field] += across[a] * up[b] * state[4 * node + field];
      });
    });
    return Object.fromEntries(NAMES.map((name, field) => [name, values[field]]));
  };
}
