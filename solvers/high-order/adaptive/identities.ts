/** The moments of what a node emits, measured on the code that runs: one node of a uniform gas is changed. */

import { ROW_HEIGHT } from '../../lattices/triangular.js';
import type { Identity } from '../../solver.js';
import { gridOf, startOf, VALUES } from './grid.js';
import { scatterer } from './scatter.js';

const REACH = 10;
const SIDE = 2 * REACH;

/** The Navier-Stokes moments along the unit vector n of a gas Y: Y, Y un + p Wn, and Y (un^2 + T) + 2 p Wn un. */
function momentsOf([density, u, v, T]: readonly number[], gamma: number, [nx, ny]: readonly number[]): number[][] {
  const un = u * nx + v * ny;
  const Y = [1, u, v, T / (gamma - 1) + (u * u + v * v) / 2].map((each) => density * each);
  const pW = [0, nx, ny, un].map((each) => density * T * each);
  return [Y, Y.map((y, k) => y * un + pW[k]), Y.map((y, k) => y * (un * un + T) + 2 * pW[k] * un)];
}

/** Model I has the fluxes of the Euler equations; only model II has the second moments too. */
export function emissionIdentity(corrected: boolean): Identity {
  const degrees = corrected ? 3 : 2;
  return {
    name: `a node's particles carry the moments of its gas to degree ${degrees - 1}`,
    inputs: 7,
    residual([a, b, c, d, e, f, g]): number {
      const [gamma, rowHeight, n] = [1.5 + e / 4, ROW_HEIGHT + f / 10, [Math.cos(3 * g), Math.sin(3 * g)]];
      const grid = gridOf([true, true], { columns: SIDE, rows: SIDE, spacing: 1, rowHeight }, REACH);
      const [around, changed] = [
        [1, 0, 0, 0.2],
        [1 + a / 2, 3 * b, 3 * c, 1.6 + 1.5 * d],
      ].map((gas) => momentsOf(gas, gamma, n));
      const state = Float64Array.from({ length: grid.length }, (_, at) => around[0][at % VALUES]);
      state.set(changed[0], startOf(grid, REACH, REACH));
      const next = new Float64Array(grid.length);
      if (!scatterer(grid, gamma, corrected)(state, next)) return Number.POSITIVE_INFINITY;
      const missing = changed.slice(0, degrees).map((moment, degree) => moment.map((y, k) => y - around[degree][k]));
      for (let row = 0; row < SIDE; row++) {
        for (let column = 0; column < SIDE; column++) {
          const r = (column - REACH + (row & 1) / 2) * n[0] + (row - REACH) * rowHeight * n[1];
          missing.forEach((moment, degree) => {
            for (let k = 0; k < VALUES; k++)
              moment[k] -= (next[startOf(grid, column, row) + k] - around[0][k]) * r ** degree;
          });
        }
      }
      return Math.max(...missing.flat().map(Math.abs)) / SIDE ** 2;
    },
  };
}
