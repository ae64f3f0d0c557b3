import { describe, expect, it } from 'vitest';
import { periodicBox } from '../../../references/domains.js';
import { weightedMean } from '../../../references/measures/norms.js';
import { D2Q9 } from '../../../solvers/lattices/standard.js';
import { bgkCollision } from '../../../solvers/streaming/collisions/bgk.js';
import { flowModel } from '../../../solvers/streaming/flow/model.js';
import { standardScheme } from '../../../solvers/streaming/flow/scheme.js';
import { flowSetup } from '../../../solvers/streaming/flow/solver.js';
import { startStreaming } from '../../../solvers/streaming/stepper.js';
import { finalOf, largestGap, solverOf, stepAndImage, studyOf, turnedBack, until } from '../../support/channels.js';

const FLUID = { kind: 'incompressible', density: 1.4, viscosity: 0.1 };

describe('a body', () => {
  // A slab across the periodic side leaves a gap whose walls lie on no grid line.
  const [low, high, push] = [0.21, 0.87, 0.05];
  const slab = until(10, {
    ...periodicBox(2, 1, [true, false, true]),
    physics: FLUID,
    bodies: [{ kind: 'box', from: [0, high - 1, 0], to: [1, low, 1] }],
    force: { acceleration: [push, 0, 0] },
    initial: () => ({}),
    scales: { speed: 0.03, parallel: true },
  });
  const errorOf = ({ coordinates: { y }, fields: { ux }, weights }) => {
    const exact = y.map((at, i) => (weights[i] ? (push * (at - low) * (high - at)) / (2 * FLUID.viscosity) : 0));
    return largestGap(ux, exact) / Math.max(...exact);
  };

  it.each([16, 48])('has its wall in place to h^2 on %i cells, where a staircase does not', async (cells) => {
    const budget = (2 / (cells * (high - low))) ** 2;
    expect(errorOf(await finalOf('trt', slab, cells))).toBeLessThan(budget);
    expect(errorOf(await finalOf('trt:wall=half-way', slab, cells))).toBeGreaterThan(budget);
  });

  it.each(['interpolated', 'half-way', 'full-way'])('bears the whole force on the fluid: %s', async (wall) => {
    const { weights, quantities } = await finalOf(`bgk:wall=${wall}`, slab, 16);
    const volume = weights.reduce((total, weight) => total + weight);
    expect(quantities.forceX / (FLUID.density * push * volume)).toBeCloseTo(1, 6);
  });

  it('feels the pressure on its wet faces only', async () => {
    const [step] = stepAndImage(FLUID);
    const closed = [{ kind: 'wall' }, { kind: 'pressure', pressure: 0.02 }];
    const still = { ...step, boundaries: step.boundaries.with(0, closed), initial: () => ({ pressure: 0.02 }) };
    const [coarse, fine] = [await finalOf('bgk', still, 8), await finalOf('bgk', still, 16)];
    // A diagonal link into each concave corner counts as the side's, so the force is first order there.
    const limit = (name) => 2 * fine.quantities[name] - coarse.quantities[name];
    expect(limit('forceX')).toBeCloseTo(-0.02 * 0.5, 10);
    expect(limit('forceY')).toBeCloseTo(-0.02 * 0.75, 10);
  });
});

describe('open sides', () => {
  it.each(['mrt', 'bgk:wall=full-way'])('work on either end of either axis: %s', async (solver) => {
    const [step, image] = stepAndImage(FLUID);
    const [{ fields }, turned] = [await finalOf(solver, step, 8), await finalOf(solver, image, 8)];
    expect(Math.max(...fields.ux)).toBeGreaterThan(0.05);
    expect(
      largestGap(
        turnedBack(turned, 'uy').map((u) => -u),
        fields.ux,
      ),
    ).toBeLessThan(1e-13);
    expect(largestGap(turnedBack(turned, 'pressure'), fields.pressure)).toBeLessThan(1e-12);
  });

  // The second reads its pressure with a term in u^2.
  it.each(['bgk', 'incompressible-mrt'])('hold their pressures, and not only the difference: %s', async (solver) => {
    const { problem, exact } = studyOf('open-channel');
    const { fields, coordinates } = await finalOf(solver, problem, 8);
    expect(
      largestGap(
        fields.pressure,
        coordinates.x.map((x) => exact([x, 0.5, 0], 0).pressure),
      ),
    ).toBeLessThan(1e-4);
  });

  it('let the sound of a sudden start out', async () => {
    const { problem } = studyOf('open-channel', { drive: 'inlet', length: 4 });
    const plug = { kind: 'inlet', state: () => ({ ux: 0.01 }) };
    const pipe = {
      ...problem,
      domain: { ...problem.domain, uniform: [false, true, true] },
      boundaries: [[plug, { kind: 'pressure', pressure: 0 }], problem.boundaries[2], problem.boundaries[2]],
      initial: () => ({}),
    };
    const scheme = standardScheme(bgkCollision);
    const model = flowModel(scheme, flowSetup(scheme, { lattice: 'auto', scaling: 'auto', tau: 0.6 }, pipe, 16));
    const ringing = async (posed) => {
      // Four crossings of the 64 cells.
      const { fields, weights } = await (await startStreaming(posed, { engine: 'wasm' })).advance(444 * model.timeStep);
      // The mean leaves out the node-to-node ripple of the jump, which is not sound.
      return Math.abs(weightedMean(fields.ux, weights) / 0.01 - 1);
    };
    expect(await ringing(model)).toBeLessThan(0.01);
    expect(await ringing({ ...model, afterStreaming: undefined })).toBeGreaterThan(0.5);
  });
});

it('full-way bounce-back is a plain loop with solid nodes that reverse in place of colliding', async () => {
  const [cells, steps, tau, lid] = [6, 15, 0.8, 0.05];
  const { velocities, weights, opposite } = D2Q9;
  const moment = (f, axis) => f.reduce((total, value, i) => total + value * (velocities[i][axis] ?? 1), 0);
  const collide = (f, row) => {
    if (row === 0) return opposite.map((reverse) => f[reverse]);
    if (row > cells) return opposite.map((reverse, i) => f[reverse] + 6 * weights[i] * velocities[i][0] * lid);
    const density = moment(f, 3);
    const [u, v] = [moment(f, 0) / density, moment(f, 1) / density];
    return velocities.map(([cx, cy], i) => {
      const cu = cx * u + cy * v;
      return f[i] - (f[i] - weights[i] * density * (1 + 3 * cu + 4.5 * cu * cu - 1.5 * (u * u + v * v))) / tau;
    });
  };
  let rows = Array.from({ length: cells + 2 }, () => weights);
  for (let step = 0; step < steps; step++) {
    const collided = rows.map(collide);
    rows = rows.map((_, row) => velocities.map(([, cy], i) => collided[row - cy]?.[i] ?? weights[i]));
  }
  const expected = rows.slice(1, -1).map((f) => moment(f, 0) / moment(f, 3));

  const box = periodicBox(2, cells, [true, false, true]);
  const couette = until(steps, {
    ...box,
    boundaries: box.boundaries.with(1, [{ kind: 'wall' }, { kind: 'wall', velocity: [lid, 0, 0] }]),
    physics: FLUID,
    initial: () => ({}),
    scales: { speed: lid, parallel: true },
  });
  const gap = async (wall) =>
    largestGap((await finalOf(`bgk:wall=${wall},tau=${tau}`, couette, cells)).fields.ux, expected);
  expect(await gap('full-way')).toBeLessThan(1e-14);
  expect(await gap('half-way')).toBeGreaterThan(1e-5);
});

it('refuses an inlet with no way out, real sound at an open side, and a body that the grid cannot see', () => {
  const [step] = stepAndImage(FLUID);
  const { supports } = solverOf('bgk');
  const blocked = { ...step, boundaries: step.boundaries.with(0, [step.boundaries[0][0], { kind: 'wall' }]) };
  const sound = { ...step, physics: { ...FLUID, kind: 'isothermal', bulkViscosity: 0.1, soundSpeed: 3 } };
  expect(supports(step, 4)).toBe(true);
  expect(supports(blocked, 4)).toMatch('an inlet needs a side at a given pressure');
  expect(supports(sound, 4)).toMatch('real sound');
  expect(supports(step, 3)).toMatch('a body is 1.5 cells thick');
});
