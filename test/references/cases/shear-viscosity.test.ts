import { expect, it } from 'vitest';
import { shearViscosity } from '../../../references/cases/incompressible/shear-viscosity.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';

const studyOf = (wave, viscosity) => shearViscosity.setUp({ wave, viscosity, amplitude: -0.3, time: 0.2 });

it.each([[[2, -1, 0]], [[0, 0, 1]], [[1, 2, 1]]])(
  'the wave %j is solenoidal and obeys the diffusion equation',
  (wave) => {
    const { exact } = studyOf(wave, 0.013);
    const [point, h] = [[0.21, 0.43, 0.17], 1e-4];
    const at = (name, axis, step, time = 0.1) =>
      exact(
        point.map((x, along) => x + (along === axis ? step : 0)),
        time,
      )[name];
    expect((at('ux', 0, h) - at('ux', 0, -h) + at('uy', 1, h) - at('uy', 1, -h)) / (2 * h)).toBeCloseTo(0, 5);
    const laplacian = [0, 1, 2].reduce(
      (sum, axis) => sum + (at('ux', axis, h) - 2 * at('ux', 0, 0) + at('ux', axis, -h)) / h ** 2,
      0,
    );
    expect((at('ux', 0, 0, 0.1 + h) - at('ux', 0, 0, 0.1 - h)) / (2 * h) / laplacian).toBeCloseTo(0.013, 6);
  },
);

it('reads a wrong viscosity from the last fields alone', () => {
  const [study, other] = [studyOf([2, -1, 0], 0.013), studyOf([2, -1, 0], 0.02)];
  const geometry = geometryOf(uniformMesh(study.problem, 12));
  const { x, y } = geometry.coordinates;
  const field = (name) => x.map((_, i) => other.exact([x[i], y[i], 0], 0.2)[name]);
  const final = { ...geometry, time: 0.2, fields: { ux: field('ux'), uy: field('uy') } };
  expect(study.measure({ final, series: {} }).metrics.viscosity).toBeCloseTo(0.02, 12);
});

it.each([[[0, 0, 0]], [[0.5, 1, 0]]])('refuses the wave %j', (wave) => {
  expect(() => studyOf(wave, 0.02)).toThrow(/whole numbers/);
});
