/**
 * One step. The velocity v of a node lies in a triangle of lattice vectors v_k, with weights alpha_k. Two whole speeds
 * c_l bracket the thermal speed, with shares d_l. The node sends to x + v_k + c', for each c' = c_l n_j,
 *
 *   alpha_k d_l w_j rho [(1 - chi) (1, v, E) + (0, c', c'.v)]
 *
 * In model I chi = 0. In model II chi = c'.(v_k - v) / c_l^2, which cancels the diffusion that the triangle adds.
 * Sun, Phys. Rev. E 61, 2645 (2000), Eqs. 16-42, with tau = 1.
 */

import { HALF_LINKS, ROWS } from '../../lattices/triangular.js';
import type { TriangularGrid } from './grid.js';
import { stencilOf } from './stencil.js';

/** Replaces `next` by what arrives from `state`. False if some node's gas is not physical, or outruns the grid's reach. */
export type Scatter = (state: Float64Array, next: Float64Array) => boolean;

export function scatterer(grid: TriangularGrid, gamma: number, corrected: boolean): Scatter {
  const { columns, rows, reach, rowHeight, rowStarts, columnStarts } = grid;
  const [across, up] = grid.ghosts;
  const { variance, weights } = stencilOf(rowHeight);
  const correction = corrected ? 1 / (2 * variance) : 0;
  const [halves, climbs, shares] = [Int32Array.from(HALF_LINKS), Int32Array.from(ROWS), Float64Array.from(weights)];
  const [nx, ny] = [
    Float64Array.from(HALF_LINKS, (half) => half / 2),
    Float64Array.from(ROWS, (row) => row * rowHeight),
  ];

  /** `half` and `row` are the node's place, counted from the start of the tables. */
  function emit(state: Float64Array, next: Float64Array, half: number, row: number): boolean {
    const here = rowStarts[row] + columnStarts[half >> 1];
    const density = state[here];
    const u = state[here + 1] / density;
    const v = state[here + 2] / density;
    const energy = state[here + 3] / density;
    const squaredSpeed = ((gamma - 1) * (energy - 0.5 * (u * u + v * v))) / variance;
    const b = v / rowHeight;
    const a = u - 0.5 * b;
    if (!(density > 0 && squaredSpeed > 0)) return false;
    const slow = Math.floor(Math.sqrt(squaredSpeed)) | 0;
    if (!(Math.max(Math.abs(u), Math.abs(b)) + Math.sqrt(squaredSpeed) < reach - 2)) return false;
    const fastShare = (squaredSpeed - slow * slow) / (2 * slow + 1);
    const i = Math.floor(a) | 0;
    const j = Math.floor(b) | 0;
    const beyond = a - i + (b - j) - 1;
    const upper = beyond > 0 ? 1 : 0;

    for (let apex = 0; apex < 3; apex++) {
      const alpha = apex === 0 ? Math.abs(beyond) : (apex === 1 ? a - i : b - j) - upper * beyond;
      if (alpha === 0) continue;
      const stepRows = j + (apex === 0 ? upper : apex - 1);
      const stepHalves = 2 * (i + (apex === 0 ? upper : 2 - apex)) + stepRows;
      const offX = 0.5 * stepHalves - u;
      const offY = rowHeight * stepRows - v;
      for (let speed = slow; speed <= slow + 1; speed++) {
        const mass = alpha * density * (speed === slow ? 1 - fastShare : fastShare);
        if (speed === 0) {
          const target = rowStarts[row + stepRows] + columnStarts[(half + stepHalves) >> 1];
          next[target] += mass;
          next[target + 1] += mass * u;
          next[target + 2] += mass * v;
          next[target + 3] += mass * energy;
          continue;
        }
        // Particles at rest can carry no correction, so the moving ones carry all of it (Eq. 42).
        const tilt = (correction * (slow === 0 ? alpha * density : mass)) / speed;
        for (let n = 0; n < 6; n++) {
          const carried = shares[n] * (mass - tilt * (nx[n] * offX + ny[n] * offY));
          const push = shares[n] * mass * speed;
          const target =
            rowStarts[row + stepRows + speed * climbs[n]] + columnStarts[(half + stepHalves + speed * halves[n]) >> 1];
          next[target] += carried;
          next[target + 1] += carried * u + push * nx[n];
          next[target + 2] += carried * v + push * ny[n];
          next[target + 3] += carried * energy + push * (nx[n] * u + ny[n] * v);
        }
      }
    }
    return true;
  }

  return (state, next) => {
    next.fill(0);
    for (let row = 2 * reach - up; row < 2 * reach + rows + up; row++) {
      for (let column = 2 * reach - across; column < 2 * reach + columns + across; column++) {
        if (!emit(state, next, 2 * column + (row & 1), row)) return false;
      }
    }
    return true;
  };
}
