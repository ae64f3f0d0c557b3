import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { tabulatedHistory } from '../../../references/cases/turbulence/tabulated-history.js';
import {
  expand,
  meansOf,
  navierStokes,
  rungeKutta,
  taylorGreenBox,
  wholeBox,
} from '../../../references/exact/galerkin/navier-stokes.js';
import { velocityField } from '../../../references/exact/galerkin/velocity-field.js';
import {
  initialSpectrum,
  randomEddies,
  shearLayers,
  TURBULENCE,
  taylorGreenVortex,
} from '../../../references/exact/periodic-flows.js';
import { taylorGreen } from '../../../references/exact/waves.js';
import { energySpectrum } from '../../../references/measures/spectrum.js';
import { pointOf } from '../../../references/problem.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';

function evolve(truncation, flow, viscosity, time, steps) {
  const rate = navierStokes(truncation, viscosity);
  let state = expand(truncation, flow);
  for (let step = 0; step < steps; step++) state = rungeKutta(rate, state, time / steps);
  return state;
}

describe("Galerkin's method", () => {
  it('carries a vortex along with a uniform flow', () => {
    const exact = taylorGreen({ amplitude: 0.7, wavenumber: Math.PI, viscosity: 0.03, density: 1 }, [0.4, -0.9]);
    const at = (time) => (point) => [exact(point, time).ux, exact(point, time).uy];
    const truncation = wholeBox(2, 2, 2);
    const field = velocityField(truncation.families[0], evolve(truncation, at(0), 0.03, 0.5, 50)[0]);
    expect(field([0.3, 1.1, 0])).toEqual(at(0.5)([0.3, 1.1, 0]).map((speed) => expect.closeTo(speed, 6)));
  });

  it('gives the same vortex with its symmetries as without', () => {
    const [part, whole] = [taylorGreenBox(4), wholeBox(3, 2 * Math.PI, 4)].map((truncation) =>
      meansOf(truncation, evolve(truncation, taylorGreenVortex, 0.02, 2, 8)),
    );
    expect(part.enstrophy).toBeCloseTo(whole.enstrophy, 12);
    expect(part.enstrophy / part.energy).toBeGreaterThan(3.5);
  });
});

describe('the computed tables', () => {
  it.each([
    ['taylor-green-100', 1 / 100],
    ['taylor-green-200', 1 / 200],
    ['taylor-green-300', 1 / 300],
    ['decaying-turbulence', TURBULENCE.viscosity],
  ])('%s loses energy at twice the viscosity times its enstrophy', (id, viscosity) => {
    const { t, energy, enstrophy } = tabulatedHistory(id, 'computed').history;
    for (let row = 1; row + 1 < t.length; row++) {
      const simpson = (t[1] * (enstrophy[row - 1] + 4 * enstrophy[row] + enstrophy[row + 1])) / 3;
      expect(Math.abs((energy[row - 1] - energy[row + 1]) / (2 * viscosity * simpson) - 1)).toBeLessThan(2e-3);
    }
  });

  it.each([
    ['taylor-green-300', taylorGreenBox(8), taylorGreenVortex, 1 / 300, 5, 10],
    ['double-shear-layer', wholeBox(2, 1, 24), shearLayers, 1e-4, 2, 10],
  ])('%s begins as the method does with fewer waves', (id, truncation, flow, viscosity, row, steps) => {
    const { t, ...columns } = tabulatedHistory(id, 'computed').history;
    const means = meansOf(truncation, evolve(truncation, flow, viscosity, t[row], steps));
    for (const [name, column] of Object.entries(columns)) expect(means[name] / column[row]).toBeCloseTo(1, 3);
  });
});

describe('the random eddies', () => {
  it('have no divergence', () => {
    const [eddies, point, h] = [randomEddies(1.7), [0.4, 2.9, 5.1], 1e-5];
    const slopes = point.map((_, axis) => {
      const at = (shift) => eddies(point.with(axis, point[axis] + shift))[axis];
      return (at(h) - at(-h)) / (2 * h);
    });
    expect(Math.hypot(...slopes)).toBeGreaterThan(0.1);
    expect(slopes[0] + slopes[1] + slopes[2]).toBeCloseTo(0, 7);
  });

  it('show on a grid the spectrum asked for, which is the first row of their table', () => {
    const { problem, table } = resolveCase(BUILT_IN, 'decaying-turbulence').study;
    const grid = { ...geometryOf(uniformMesh(problem, 16)), time: 0, fields: {} };
    const states = Array.from(grid.weights, (_, point) => problem.initial(pointOf(grid, point)));
    const fields = Object.fromEntries(
      ['ux', 'uy', 'uz'].map((name) => [name, Float64Array.from(states, (state) => state[name])]),
    );
    const spectrum = energySpectrum({ ...grid, fields }, 5);
    expect(spectrum).toHaveLength(5);
    spectrum.forEach((energy, shell) => {
      expect(energy).toBeCloseTo(initialSpectrum(shell + 1, TURBULENCE.peak), 10);
      expect(energy).toBeCloseTo(table()[`shell${shell + 1}`][0], 6);
    });
  });
});

it('refuses a Taylor-Green history that outlasts its table', () => {
  expect(() => resolveCase(BUILT_IN, 'taylor-green-3d', { reynolds: 200, time: 12 })).toThrow(/ends at time 10/);
});
