import { expect, it } from 'vitest';
import { interpolate } from '../../references/measures/interpolate.js';
import { compareFields, errorNorms, fieldErrors } from '../../references/measures/norms.js';
import { geometryOf, meshOfFaces } from '../../solvers/mesh.js';

it('weighs norms by volume, treats components as one vector, and skips points of no weight', () => {
  const components = [
    { values: [4, 2, Number.NaN], reference: [1, 2, 0] },
    { values: [4, 1, 0], reference: [0, 0, 0] },
  ];
  expect(errorNorms('v', components, [1, 3, 0])).toEqual({
    'v.l1': 2,
    'v.l2': Math.sqrt(7),
    'v.linf': 5,
    'v.relL2': Math.sqrt(28 / 13),
  });
});

it('lets a NaN through to every norm', () => {
  expect(Object.values(errorNorms('v', [{ values: [1, Number.NaN, 1], reference: [1, 1, 1] }], [1, 1, 1]))).toEqual(
    Array(4).fill(Number.NaN),
  );
});

const stretched = geometryOf(
  meshOfFaces(
    2,
    [
      [0, 0.1, 0.3, 0.4, 0.8, 1],
      [0, 0.3, 0.4, 0.6, 1],
      [0, 1],
    ].map((faces) => Float64Array.from(faces)),
  ),
);
const sample = (f) =>
  stretched.weights.map((_, point) => f(stretched.coordinates.x[point], stretched.coordinates.y[point]));

it('ignores a constant in the pressure of a liquid only, and counts a stray velocity component', () => {
  const snapshot = {
    time: 0,
    ...stretched,
    fields: { pressure: sample((x) => x + 7), ux: sample(() => 2), uy: sample(() => 1) },
  };
  const errors = (gauge) =>
    fieldErrors(
      compareFields(snapshot, ([x]) => ({ pressure: x, ux: 2 }), gauge),
      snapshot.weights,
    );
  expect(errors(true)['pressure.linf']).toBeLessThan(1e-14);
  expect(errors(false)['pressure.l1']).toBeCloseTo(7, 12);
  expect(errors(true)['velocity.relL2']).toBeCloseTo(0.5, 12);
  expect(errors(true)).not.toHaveProperty(['uy.relL2']);
});

it('interpolates a cubic exactly on a stretched grid, up to the walls', () => {
  const cubic = (x, y) => x ** 3 - 2 * x * y ** 3 + y;
  for (const [x, y] of [
    [0.33, 0.47],
    [0.01, 0.99],
  ]) {
    expect(interpolate({ ...stretched, fields: {} }, sample(cubic), [x, y, 0.5])).toBeCloseTo(cubic(x, y), 12);
  }
});
