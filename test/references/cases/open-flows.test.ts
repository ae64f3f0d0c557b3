import { describe, expect, it } from 'vitest';
import { publishedTable } from '../../../references/literature/table.js';
import { lastCycles } from '../../../references/measures/oscillation.js';
import { geometryOf, uniformMesh } from '../../../solvers/mesh.js';
import { studyOf } from '../../support/channels.js';
import { refine } from '../../support/run.js';

const STEP = 1e-4;
const shifted = (point, axis, by) => point.with(axis, point[axis] + by);
const slope = (field, point, axis) =>
  (field(shifted(point, axis, STEP)) - field(shifted(point, axis, -STEP))) / (2 * STEP);

function sampled(problem, cells, fields, quantities = undefined) {
  const geometry = geometryOf(uniformMesh(problem, cells));
  const { x, y } = geometry.coordinates;
  const columns = Object.entries(fields).map(([name, field]) => [name, x.map((at, i) => field(at, y[i]))]);
  return { time: 0, ...geometry, fields: Object.fromEntries(columns), quantities };
}

describe('the references', () => {
  it.each([{}, { width: 0.9 }])('the open channel balances pressure and friction: %o', (shape) => {
    const { exact, problem } = studyOf('open-channel', {
      ...shape,
      height: 0.7,
      length: 3,
      viscosity: 0.2,
      pressureDrop: -0.5,
    });
    const [point, ux] = [[1.1, 0.2, 0.3], (at) => exact(at, 0).ux];
    const curvature = [1, 2].reduce((total, axis) => total + slope((at) => slope(ux, at, axis), point, axis), 0);
    expect(problem.physics.density * 0.2 * curvature).toBeCloseTo(
      slope((at) => exact(at, 0).pressure, point, 0),
      5,
    );
    expect(ux([1, 0.7, 0.3])).toBeCloseTo(0, 6);
  });

  it("the array's table meets the dilute series and the lubrication limit", () => {
    const drag = Object.fromEntries(
      publishedTable('sangani-acrivos-1982').rows.map((row) => [row.solidFraction, row.drag]),
    );
    for (const c of [0.05, 0.1]) {
      const series = (8 * Math.PI) / (-Math.log(c) - 1.476 + 2 * c - 1.774 * c ** 2 + 4.076 * c ** 3);
      expect(Math.abs(drag[c] / series - 1)).toBeLessThan(1e-3);
    }
    for (const c of [0.7, 0.75]) {
      const gap = 1 - Math.sqrt((4 * c) / Math.PI);
      expect(Math.abs(drag[c] / ((9 * Math.PI) / (2 * Math.SQRT2) / gap ** 2.5) - 1)).toBeLessThan(gap);
    }
  });

  it('the cylinder starts from a flow with no divergence and no slip, that meets the inflow', () => {
    const { initial, boundaries } = studyOf('cylinder-shedding').problem;
    const point = [0.27, 0.13, 0];
    expect(slope((at) => initial(at).ux, point, 0) + slope((at) => initial(at).uy, point, 1)).toBeCloseTo(0, 3);
    expect(initial([0.2, 0.2500001, 0]).ux).toBeCloseTo(0, 3);
    expect(initial([0, 0.205, 0]).ux).toBeCloseTo(1.5, 12);
    expect(boundaries[0][0].state([0, 0.205, 0]).ux).toBeCloseTo(1.5, 12);
  });
});

describe('the measures', () => {
  it("read the cylinder's figures from known fields", () => {
    const { problem, measure } = studyOf('cylinder-steady');
    const fields = { ux: (x, y) => (x - 0.337) * (1 + y), pressure: (x, y) => y - x ** 2 };
    const { metrics } = measure({ final: sampled(problem, 10, fields, { forceX: 0.01, forceY: -0.002 }), series: {} });
    const expected = { drag: 5, lift: -1, pressureDifference: 0.04, recirculationLength: 0.087 };
    for (const [name, value] of Object.entries(expected)) expect(metrics[name]).toBeCloseTo(value, 10);
  });

  it('find the frequency from the velocity alone, and fail a wake that does not shed', () => {
    const { problem, measure } = studyOf('cylinder-shedding');
    const t = Array.from({ length: 201 }, (_, sample) => sample / 50);
    const strouhalOf = (signal) =>
      measure({ final: sampled(problem, 10, {}), series: { t, wakeUy: t.map(signal) } }).metrics.strouhal;
    expect(strouhalOf((time) => 0.4 + Math.sin(2 * Math.PI * 2.9 * time))).toBeCloseTo(0.29, 4);
    expect(strouhalOf((time) => Math.exp(-time))).toBe(0);
    expect(
      lastCycles(
        t,
        t.map((time) => Math.sin(3 * time ** 2)),
        3,
      ).spread,
    ).toBeGreaterThan(0.1);
  });
});

it('the array passes an interpolated cylinder and fails a staircase', async () => {
  expect((await refine('trt', 'cylinder-array', [32])).verdict).toBe('pass');
  expect((await refine('trt:wall=half-way', 'cylinder-array', [32])).reason).toMatch('drag is');
});
