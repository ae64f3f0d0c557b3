import { describe, expect, it } from 'vitest';
import { D2Q9, D3Q19 } from '../../../../solvers/lattices/standard.js';
import { whole } from '../../../../solvers/streaming/flow/split.js';
import { expandedEquilibrium, productEquilibrium } from '../../../../solvers/thermal/open-channel/energy.js';
import { finalOf, largestGap, solverOf, stepAndImage, studyOf, turnedBack, until } from '../../../support/channels.js';
import { refine } from '../../../support/run.js';

const PASSIVE = {
  kind: 'boussinesq',
  density: 1.4,
  viscosity: 0.1,
  diffusivity: 0.07,
  buoyancy: [0, 0, 0],
  referenceTemperature: 0.2,
};
const inner = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

describe('the energy equilibria are those printed', () => {
  const energy = 0.7;
  const valuesOf = (equilibrium, lattice, velocity) => equilibrium(lattice, energy, { flow: { velocity } }).map(whole);

  it("Scott's product", () => {
    const u = [0.11, -0.07, 0];
    const expected = D2Q9.velocities.map((c, i) => {
      const [cu, peculiar] = [inner(c, u), c.map((part, axis) => part - u[axis])];
      return (
        1.5 * energy * inner(peculiar, peculiar) * D2Q9.weights[i] * (1 + 3 * cu + 4.5 * cu ** 2 - 1.5 * inner(u, u))
      );
    });
    expect(largestGap(valuesOf(productEquilibrium, D2Q9, u), expected)).toBeLessThan(1e-15);
  });

  it.each([
    [D2Q9, [0, 1.5, 3], [0, 1.5, 6], [0.11, -0.07, 0]],
    [D3Q19, [0, 1, 2], [0, 1, 4], [0.11, -0.07, 0.05]],
  ])("Heubes's table %#", (lattice, constant, linear, u) => {
    const expected = lattice.velocities.map((c, i) => {
      const [cu, shell] = [inner(c, u), inner(c, c)];
      return lattice.weights[i] * energy * (constant[shell] + linear[shell] * cu + 4.5 * cu ** 2 - 1.5 * inner(u, u));
    });
    expect(largestGap(valuesOf(expandedEquilibrium, lattice, u), expected)).toBeLessThan(1e-15);
  });
});

describe('boundaries on nodes', () => {
  const [step, image] = stepAndImage(PASSIVE);

  it('show exactly what is given, under buoyancy, at every face and corner of a step', async () => {
    const buoyant = { ...step, physics: { ...PASSIVE, buoyancy: [0.1, 0.4, 0] } };
    const { fields, weights } = await finalOf('he-chen-doolen', buoyant, 8);
    const expectAt = (i, j, state, digits = 12) => {
      for (const [name, value] of Object.entries(state)) expect(fields[name][17 * j + i]).toBeCloseTo(value, digits);
    };
    const rest = { ux: 0, uy: 0 };
    for (const [i, j] of [
      [0, 4],
      [3, 4],
      [6, 4],
      [6, 2],
    ])
      expectAt(i, j, { ...rest, temperature: 0.6 });
    expectAt(6, 0, { ...rest, temperature: 0.7 });
    expectAt(10, 0, { ...rest, temperature: 0.8 });
    expectAt(16, 0, { ...rest, temperature: 0.8, pressure: 0.02 });
    expectAt(0, 8, { ...rest, temperature: 0.25 });
    // An insulated wall takes its buoyancy from the density before the force, which is right to first order in it.
    expectAt(9, 8, rest, 6);
    expectAt(0, 6, step.boundaries[0][0].state([0, 0.75, 0]));
    const [second, first] = fields.temperature.slice(17 * 5 + 14);
    expectAt(16, 5, { uy: 0, pressure: 0.02, temperature: (4 * first - second) / 3 });
    expect(weights.filter((weight) => weight === 0)).toHaveLength(6 * 4);
  });

  it('work on either end of either axis', async () => {
    const [{ fields }, turned] = [await finalOf('he-chen-doolen', step, 8), await finalOf('he-chen-doolen', image, 8)];
    expect(largestGap(turnedBack(turned, 'temperature'), fields.temperature)).toBeLessThan(1e-12);
    expect(largestGap(turnedBack(turned, 'ux'), fields.uy)).toBeLessThan(1e-12);
  });

  it.each(['peng', 'peng:wall=zou-he'])(
    'carry the temperature of the inlet through an insulated channel: %s',
    async (solver) => {
      const { problem, exact } = studyOf('open-channel', { drive: 'inlet', length: 1, viscosity: 0.1 });
      const inlet = { kind: 'inlet', state: (point) => ({ ...exact(point, 0), temperature: 0.9 }) };
      const warmed = until(80, {
        ...problem,
        physics: PASSIVE,
        boundaries: problem.boundaries.with(0, [inlet, problem.boundaries[0][1]]),
      });
      const { temperature } = (await finalOf(solver, warmed, 8)).fields;
      // It diffuses rho T, so the temperature may err by as much as the density varies: 0.3%.
      expect(
        largestGap(
          temperature,
          temperature.map(() => 0.9),
        ),
      ).toBeLessThan(0.003);
    },
  );

  it('are refused where they cannot hold', () => {
    const [scott, peng] = [solverOf('he-chen-doolen'), solverOf('peng')];
    const [cavity, box] = [studyOf('heated-cavity', { rayleigh: 1e5 }).problem, { ...step, bodies: [] }];
    expect(scott.supports(studyOf('cylinder-steady').problem, 20)).toMatch('cannot follow a cylinder');
    expect(scott.supports(step, 10)).toMatch('do not lie on nodes');
    expect(scott.supports(step, 4)).toMatch('at least 3 cells');
    expect(scott.supports(cavity, 64)).toMatch('tau of at least 0.6');
    expect(solverOf('he-chen-doolen:tau=0.55').supports(cavity, 64)).toBe(true);
    expect(peng.supports(studyOf('poiseuille').problem, 16)).toMatch('reduces to bgk:wall=full-way');
    const facing = box.boundaries.with(0, [{ kind: 'wall' }, box.boundaries[0][1]]);
    expect(peng.supports({ ...box, boundaries: facing }, 8)).toMatch('cannot face each other');
  });
});

it.each([
  ['he-chen-doolen', 'porous-plate', [32, 64], {}],
  ['peng', 'convection-rolls', [12, 24], {}],
  ['peng', 'open-channel', [6, 12], { width: 1, length: 0.5 }],
  ['peng:wall=zou-he', 'conduction', [16, 32], {}],
])('%s passes %s', async (solver, id, resolutions, parameters) => {
  const { verdict, reason } = await refine(solver, id, resolutions, parameters);
  expect(verdict, reason).toBe('pass');
});
