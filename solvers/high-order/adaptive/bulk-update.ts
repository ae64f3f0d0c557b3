/**
 * The step of scatter.ts as a graph, for linear analysis. Near a uniform flow the triangle and the two speeds are fixed,
 * so the stencil no longer adapts. On an edge of the triangle, as at rest, this is the derivative from one side.
 */
import type { State, Vector } from '../../../references/problem.js';
import { type Expr, HERE, load, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { HALF_LINKS, ROW_HEIGHT, ROWS, SKEW_BASIS } from '../../lattices/triangular.js';
import type { BulkUpdate } from '../../solver.js';

/** The paper's usual R T, at e = 1/2. A State's temperature is in this unit. */
const REFERENCE_TEMPERATURE = 0.2;
const ARRAYS = ['mass', 'momentumX', 'momentumY', 'energy'];

interface Particle {
  /** In the basis (1, 0) and (1/2, sqrt(3) / 2). */
  readonly steps: Vector;
  readonly carries: readonly Expr[];
}

function particlesNear(ux: number, uy: number, temperature: number, gamma: number, corrected: boolean): Particle[] {
  const density = load(ARRAYS[0]);
  const [u, v, E] = ARRAYS.slice(1).map((array) => formula`${load(array)} / ${density}`);
  const [a0, b0] = [ux - uy / (2 * ROW_HEIGHT), uy / ROW_HEIGHT];
  const [i, j, slow] = [a0, b0, Math.sqrt(2 * temperature)].map(Math.floor);
  const [a, b] = [formula`${u} - ${v} / ${2 * ROW_HEIGHT} - ${i}`, formula`${v} / ${ROW_HEIGHT} - ${j}`];
  const upper = Number(a0 - i + (b0 - j) > 1);
  const beyond = formula`${a} + ${b} - 1`;
  const apexes: [number, number, Expr][] = [
    [i + upper, j + upper, formula`${2 * upper - 1} * ${beyond}`],
    [i + 1, j, formula`${a} - ${upper} * ${beyond}`],
    [i, j + 1, formula`${b} - ${upper} * ${beyond}`],
  ];
  const fast = formula`(${gamma - 1} * (2 * ${E} - ${u}^2 - ${v}^2) - ${slow ** 2}) / ${2 * slow + 1}`;
  return apexes.flatMap(([along, up, alpha]) =>
    [slow, slow + 1].flatMap((speed) =>
      ROWS.map((rows, n): Particle => {
        const [nx, ny, whole] = [HALF_LINKS[n] / 2, rows * ROW_HEIGHT, formula`${alpha} * ${density} / 6`];
        const mass = formula`${whole} * ${speed === slow ? formula`1 - ${fast}` : fast}`;
        const off = formula`${nx} * (${along + up / 2} - ${u}) + ${ny} * (${up * ROW_HEIGHT} - ${v})`;
        const tilt = corrected && speed > 0 ? formula`${slow === 0 ? whole : mass} * ${off} / ${speed}` : 0;
        const pushes = [0, nx, ny, formula`${nx} * ${u} + ${ny} * ${v}`];
        return {
          steps: [along + (speed * (HALF_LINKS[n] - rows)) / 2, up + speed * rows, 0],
          carries: [1, u, v, E].map(
            (each, k) => formula`(${mass} - ${tilt}) * ${each} + ${speed} * ${mass} * ${pushes[k]}`,
          ),
        };
      }),
    ),
  );
}

export function bulkUpdateOf(state: State, gamma: number, corrected: boolean): BulkUpdate {
  const { density = 1, ux = 0, uy = 0 } = state;
  const temperature = REFERENCE_TEMPERATURE * (state.temperature ?? 1);
  const particles = particlesNear(ux, uy, temperature, gamma, corrected);
  const uniform = [1, ux, uy, temperature / (gamma - 1) + (ux * ux + uy * uy) / 2];
  return {
    dimensions: 2,
    stages: [
      particles.flatMap(({ carries }, p) => carries.map((value, k) => ({ array: ARRAYS[k] + p, offset: HERE, value }))),
      ARRAYS.map((array) => ({
        array,
        offset: HERE,
        value: sum(particles.map(({ steps: [i, j] }, p) => load(array + p, [0 - i, 0 - j, 0]))),
      })),
    ],
    parameters: {},
    state: Object.fromEntries(ARRAYS.map((array, k) => [array, density * uniform[k]])),
    timeStep: 1,
    basis: SKEW_BASIS,
  };
}
