import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveSolver } from '../../../harness/catalogue.js';
import { spectralAbscissa } from '../../../solvers/compressible/spectral-abscissa.js';
import { evaluator } from '../../../solvers/kernel/evaluator.js';
import type { BulkUpdate } from '../../../solvers/solver.js';

describe.each(['d2q16', 'd2q65', 'ddf-d2q13', 'ddf-d2q17'])('%s', (id) => {
  it('has the moments that the Navier-Stokes equations need', () => {
    const identities = resolveSolver(BUILT_IN, id).guarantees?.identities ?? [];
    const residuals = identities.map(({ residual }) => residual([-0.8, 0.3, 0.9, -0.6, 0.5]));
    expect(residuals).toEqual([0, 0, 0].map((zero) => expect.closeTo(zero, 12)));
  });
});

it.each(['ddf-d2q13', 'ddf-d2q13:scheme=blended'])('a uniform flow is a fixed point of the bulk update of %s', (id) => {
  const update = resolveSolver(BUILT_IN, id).bulkUpdate?.({ ux: 0.2, uy: -0.1 }, { tau: 0.3 }) as BulkUpdate;
  const { stages, state, parameters } = update;
  const arrays = { ...state };
  for (const stage of stages) {
    const { inputs, evaluate } = evaluator(stage.map(({ value }) => value));
    const values = new Float64Array(stage.length);
    evaluate(
      inputs.map(({ array }) => arrays[array]),
      parameters,
      values,
    );
    for (const [index, { array }] of stage.entries()) arrays[array] = values[index];
  }
  for (const [array, value] of Object.entries(state)) expect(arrays[array]).toBeCloseTo(value, 13);
});

it.each([
  [
    [
      [-0.3, 30],
      [-30, -0.3],
    ],
    -0.3,
  ],
  [
    [
      [2, 1],
      [0, 2],
    ],
    2,
  ],
  [
    [
      [1, 2],
      [3, -4],
    ],
    2,
  ],
])('finds the spectral abscissa of %j', (matrix, expected) =>
  expect(spectralAbscissa(matrix)).toBeCloseTo(expected, 2),
);
