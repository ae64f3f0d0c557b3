import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/index.js';
import { publishedTable } from '../../../references/literature/table.js';
import { derivative, moved, secondDerivative } from '../../support/equations.js';

const U = ['ux', 'uy', 'uz'];
const AXES = [0, 1, 2];
const sum = (term) => AXES.reduce((total, axis) => total + term(axis), 0);
const inside = ({ origin, size }, fractions) => fractions.map((fraction, axis) => origin[axis] + fraction * size[axis]);
const PLACES = [
  [0.13, 0.41, 0.77],
  [0.62, 0.85, 0.29],
];

const SETTINGS = {
  'uniform-acceleration': { acceleration: -2 },
  'shear-wave': { amplitude: 3, viscosity: 0.07 },
  'taylor-green': { amplitude: -0.8, viscosity: 0.013 },
  'drifting-taylor-green': { amplitude: 0.7, viscosity: 0.03, driftX: -0.4, driftY: 0.9 },
  'four-roll-mill': { amplitude: 0.6, viscosity: 0.09, density: 3, side: 1.7 },
  beltrami: { amplitude: 0.5, viscosity: 0.011, density: 0.4 },
  poiseuille: { height: 2.5, bottom: -1, viscosity: 0.3, acceleration: 2 },
  couette: { height: 0.7, bottom: 4, wallSpeed: -3 },
  'couette-startup': { height: 1.3, bottom: 2, viscosity: 0.2, wallSpeed: 2 },
  womersley: { height: 1.4, bottom: -3, viscosity: 0.04, acceleration: 1.5, period: 1.9 },
  duct: { height: 1.2, width: 0.7, viscosity: 0.2, acceleration: 3 },
};

describe.each(Object.entries(SETTINGS))('%s', (id, parameters) => {
  const { problem, exact } = resolveCase(BUILT_IN, id, parameters).study;
  const value = (name, point, time) => exact(point, time)[name] ?? 0;
  const time = 0.37;

  it("solves the Navier-Stokes equations with its Problem's coefficients", () => {
    const { physics, force, domain } = problem;
    for (const point of PLACES.map((place) => inside(domain, place))) {
      const along = (name, axis) => (by) => value(name, moved(point, axis, by), time);
      const pattern = typeof force?.acceleration === 'function' ? force.acceleration(point) : force?.acceleration;
      expect(sum((axis) => derivative(along(U[axis], axis)))).toBeCloseTo(0, 7);
      for (const [i, name] of U.entries()) {
        const inertia =
          derivative((by) => value(name, point, time + by)) +
          sum((axis) => value(U[axis], point, time) * derivative(along(name, axis)));
        const viscous = physics.viscosity * sum((axis) => secondDerivative(along(name, axis)));
        const driving = (pattern?.[i] ?? 0) * (force?.modulation?.(time) ?? 1);
        expect(inertia).toBeCloseTo(viscous + driving - derivative(along('pressure', i)) / physics.density, 6);
      }
    }
  });

  it('meets its boundary conditions', () => {
    for (const axis of AXES) {
      const [low, high] = [0, 1].map((side) => inside(problem.domain, PLACES[0].with(axis, side)));
      for (const [side, point] of [low, high].entries()) {
        const boundary = problem.boundaries[axis][side];
        for (const [i, name] of U.entries()) {
          expect(value(name, point, time)).toBeCloseTo(
            boundary.kind === 'wall' ? (boundary.velocity?.[i] ?? 0) : value(name, [high, low][side], time),
            8,
          );
        }
      }
    }
  });

  if (problem.schedule.kind === 'transient') {
    it('starts from the initial state', () => {
      const point = inside(problem.domain, PLACES[1]);
      expect(U.map((name) => value(name, point, 1e-5))).toEqual(
        U.map((name) => expect.closeTo(problem.initial(point)[name] ?? 0, 3)),
      );
    });
  }
});

it('the sound wave solves the linear isothermal equations', () => {
  const { problem, exact } = resolveCase(BUILT_IN, 'sound-wave', {
    amplitude: 1,
    soundSpeed: 0.8,
    viscosity: 0.03,
    bulkRatio: 2,
    density: 1.7,
  }).study;
  const { density, soundSpeed, viscosity, bulkViscosity } = problem.physics;
  const inSpace = (name) => (by) => exact([0.3 + by, 0, 0], 0.4)[name];
  const inTime = (name) => (by) => exact([0.3, 0, 0], 0.4 + by)[name];
  expect(derivative(inTime('pressure'))).toBeCloseTo(-density * soundSpeed ** 2 * derivative(inSpace('ux')), 7);
  expect(derivative(inTime('ux'))).toBeCloseTo(
    ((4 / 3) * viscosity + bulkViscosity) * secondDerivative(inSpace('ux')) - derivative(inSpace('pressure')) / density,
    7,
  );
});

it('the square duct has the known centre speed, 0.294685 a (side / 2)^2 / nu', () => {
  const { study } = resolveCase(BUILT_IN, 'duct', { height: 2, width: 2, viscosity: 1, acceleration: 1 });
  expect(study.quantities().peakSpeed).toBeCloseTo(0.294685, 6);
});

describe('the cavity tables', () => {
  const [ghia, spectral] = ['ghia-1982', 'botella-peyret-1998'].map((id) => publishedTable(id).rows);

  it("leave out Ghia's two misprints", () => {
    expect(ghia).toHaveLength(4 * 34 - 2);
    expect(resolveCase(BUILT_IN, 'lid-cavity', { reynolds: 400 }).study.table().value).not.toContain(-0.23827);
    expect(resolveCase(BUILT_IN, 'lid-cavity', { reynolds: 3200 }).study.table().value).not.toContain(-0.86636);
  });

  it.each([
    ['ux', 0.0063],
    ['uy', 0.0185],
  ])('differ in %s by the uncertainty that the verdict allows Ghia', (component, uncertainty) => {
    const [coarse, fine] = [ghia, spectral].map((rows) =>
      rows.filter((row) => row.reynolds === 1000 && row.component === component),
    );
    expect(Math.max(...coarse.map((row, index) => Math.abs(row.value - fine[index].value)))).toBeCloseTo(
      uncertainty,
      4,
    );
  });
});
