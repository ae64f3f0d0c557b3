import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import { runLevel } from '../../../harness/run/run-level.js';
import { simulate } from '../../../harness/run/simulate.js';
import { compareFields, fieldErrors } from '../../../references/measures/norms.js';
import { PERIODIC } from '../../../references/problem.js';
import { evaluator } from '../../../solvers/kernel/evaluator.js';
import { monomial } from '../../../solvers/lattices/moments.js';
import { D2Q9, D3Q27, STANDARD_LATTICES } from '../../../solvers/lattices/standard.js';
import { collideFlow } from '../../../solvers/streaming/flow/scheme.js';
import { whole } from '../../../solvers/streaming/flow/split.js';
import { cornerScheme } from '../../../solvers/thermal/presets/corner-energy.js';
import { d2q5Scheme, FORCES } from '../../../solvers/thermal/presets/d2q9-d2q5.js';
import { d3q7Scheme } from '../../../solvers/thermal/presets/d3q19-d3q7.js';
import { twoComponentScheme } from '../../../solvers/thermal/presets/two-component.js';
import { thermalSolver } from '../../../solvers/thermal/solver.js';
import { zouHe } from '../../../solvers/thermal/walls/zou-he.js';

const momentOf = (velocities, populations, exponents) =>
  velocities.reduce((total, c, i) => total + monomial(c, exponents) * populations[i], 0);

const SCHEMES = {
  'half-way walls': d3q7Scheme('fourth-order'),
  'reflecting nodes': twoComponentScheme('flow'),
  'Zou-He nodes': cornerScheme({ 2: D2Q9 }, 'corners', 'auto'),
};
const solverOf = (scheme) => thermalSolver(scheme, { scaling: 'auto' });
const studyOf = (id, parameters = {}) => resolveCase(BUILT_IN, id, parameters).study;
const finalOf = async (scheme, problem, cells) =>
  (await simulate(solverOf(scheme), problem, cells, { engine: 'wasm' })).history.final;
const briefly = (problem) => ({ ...problem, schedule: { kind: 'transient', endTime: 0.05 } });

function expectSame(values, expected) {
  const size = Math.max(...expected.map(Math.abs));
  expect(size).toBeGreaterThan(0.01);
  expect(Math.max(...expected.map((value, index) => Math.abs(values[index] - value)))).toBeLessThan(1e-11 * size);
}

describe('the forces', () => {
  const [density, u, a] = [1.2, [0.11, -0.07, 0], [0.05, 0.03, 0]];
  const mixed = density * (u[0] * a[1] + a[0] * u[1]);

  it.each([
    ['luo', 0],
    ['guo', mixed],
    ['kupershtokh', mixed + density * a[0] * a[1]],
  ])("give %s the second moment of Hartono's Table A1", (name, expected) => {
    const source = FORCES[name](D2Q9, { excess: density - 1, density, velocity: u }, a).map(whole);
    expect(momentOf(D2Q9.velocities, source, [1, 1, 0])).toBeCloseTo(expected, 14);
  });

  it("make Shan's collision the plain relaxation towards a shifted velocity", () => {
    const tau = 0.73;
    const f = D2Q9.weights.map((weight, i) => weight * (1 + 0.1 * Math.sin(3 * i)));
    const moment = (exponents) => momentOf(D2Q9.velocities, f, exponents);
    const rho = moment([0, 0, 0]);
    const [vx, vy] = [moment([1, 0, 0]) / rho + tau * a[0], moment([0, 1, 0]) / rho + tau * a[1]];
    const printed = D2Q9.velocities.map(([cx, cy], i) => {
      const cv = cx * vx + cy * vy;
      return f[i] - (f[i] - D2Q9.weights[i] * rho * (1 + 3 * cv + 4.5 * cv ** 2 - 1.5 * (vx ** 2 + vy ** 2))) / tau;
    });
    const scheme = twoComponentScheme('flow').flow(tau);
    const stored = f.map((value, i) => value - D2Q9.weights[i]);
    const collided = collideFlow(scheme, D2Q9, scheme.collision.rates(1 / tau), stored, a);
    expectSame(
      collided.map((value, i) => value + D2Q9.weights[i]),
      printed,
    );
  });
});

describe.each(Object.keys(SCHEMES))('a scheme with %s', (name) => {
  const scheme = SCHEMES[name];

  it('convects the same with gravity along x', async () => {
    const upright = briefly(studyOf('benard-cavity').problem);
    const [sides, plates] = upright.boundaries;
    const lying = {
      ...upright,
      physics: { ...upright.physics, buoyancy: [upright.physics.buoyancy[1], 0, 0] },
      boundaries: [plates, sides, PERIODIC],
      initial: ([x, y]) => upright.initial([y, x, 0]),
    };
    const [first, second] = [await finalOf(scheme, upright, 10), await finalOf(scheme, lying, 10)];
    const count = first.axes[0].length;
    const transposed = (field) => field.map((_, point) => field[(point % count) * count + Math.floor(point / count)]);
    expectSame(transposed(second.fields.ux), first.fields.uy);
    expectSame(transposed(second.fields.temperature), first.fields.temperature);
  });

  it('holds conduction at rest under its hydrostatic pressure', async () => {
    const { problem } = studyOf('boussinesq-onset');
    const rest = ([, y]) => problem.initial([0.5, y, 0]);
    const final = await finalOf(scheme, briefly({ ...problem, initial: rest }), 16);
    // The density varies by 3 (g beta dT L) / 8, which is 2.5% here.
    expect(fieldErrors(compareFields(final, rest, true), final.weights)['pressure.relL2']).toBeLessThan(0.025);
  });

  it('runs without heat, unless it names a solver that it reduces to', async () => {
    const solver = solverOf({ ...scheme, reducesTo: undefined });
    const study = studyOf('poiseuille');
    expect(solver.supports(study.problem, 16)).toBe(true);
    expect((await runLevel(solver, study, 16, { engine: 'wasm' })).metrics['velocity.relL2']).toBeLessThan(0.01);
  });

  it('has a bulk update that keeps its uniform state', () => {
    const { stages, state } = solverOf(scheme).bulkUpdate({ ux: 0.1, uy: -0.05, temperature: 0.7 });
    const { inputs, evaluate } = evaluator(stages[0].map(({ value }) => value));
    const collided = new Float64Array(stages[0].length);
    evaluate(
      inputs.map(({ array }) => state[array]),
      {},
      collided,
    );
    expectSame(
      collided,
      stages[0].map(({ array }) => state[array]),
    );
  });
});

it.each([
  ['D3Q19 and D3Q7', SCHEMES['half-way walls'], SCHEMES['half-way walls']],
  ['D3Q15', SCHEMES['reflecting nodes'], SCHEMES['reflecting nodes']],
  ['D3Q27 and D3Q8', cornerScheme({ 3: D3Q27 }, 'corners', 'auto'), SCHEMES['Zou-He nodes']],
])('gives on %s the plane flow of two dimensions', async (_, solid, plane) => {
  const flat = briefly(studyOf('convection-rolls').problem);
  const deep = {
    ...flat,
    domain: { ...flat.domain, dimensions: 3, size: [2, 1, 0.25], uniform: [false, false, false] },
  };
  const [first, second] = [await finalOf(plane, flat, 8), await finalOf(solid, deep, 8)];
  for (const name of ['uy', 'temperature']) expectSame(second.fields[name], first.fields[name]);
});

it('holds a half-way wall at a temperature that varies along it, to second order', async () => {
  const k = 2 * Math.PI;
  const exact = ([x, y]) => ({ temperature: (Math.cos(k * x) * Math.cosh(k * (1 - y))) / Math.cosh(k) });
  const problem = {
    ...studyOf('conduction').problem,
    domain: { dimensions: 2, origin: [0, 0, 0], size: [1, 1, 1], unitLength: 1, uniform: [false, false, true] },
    boundaries: [
      PERIODIC,
      [{ kind: 'wall', temperature: (point) => exact(point).temperature }, { kind: 'wall' }],
      PERIODIC,
    ],
    initial: exact,
  };
  const errors = [];
  for (const cells of [12, 24]) {
    const final = await finalOf(d2q5Scheme('second-order', 'guo'), problem, cells);
    errors.push(fieldErrors(compareFields(final, exact, true), final.weights)['temperature.relL2']);
  }
  expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(2, 0);
});

it.each(Object.values(STANDARD_LATTICES))("gives a side its velocity by Zou and He's rule on $name", (lattice) => {
  const { flow: at } = SCHEMES['half-way walls'];
  const spanwise = lattice.dimensions === 3 ? 1 : 0;
  const wall = { velocity: [0.05, -0.03, 0.02 * spanwise], acceleration: [0.004, 0.01, -0.007 * spanwise] };
  const arrived = lattice.weights.map((weight, i) => 0.1 * weight * Math.sin(5 * i));
  const rebuilt = zouHe({ lattice, flow: at(1) }, { inward: [0, -1, 0] }, arrived, wall);
  expectSame(at(1).moments(lattice, rebuilt, wall.acceleration).velocity, wall.velocity);
  for (const [i, c] of lattice.velocities.entries()) if (c[1] >= 0) expect(rebuilt[i]).toBe(arrived[i]);
});
