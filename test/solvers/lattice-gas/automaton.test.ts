import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveSolver } from '../../../harness/index.js';
import { heightOf, siteBox } from '../../../references/cases/lattice-gas/sites.js';
import { RESTING_WALLS } from '../../../references/domains.js';
import { createAutomaton } from '../../../solvers/lattice-gas/automaton.js';
import { tabulate } from '../../../solvers/lattice-gas/gas.js';
import { collideFhp, fhp } from '../../../solvers/lattice-gas/gases/fhp.js';
import { immiscible } from '../../../solvers/lattice-gas/gases/immiscible.js';
import { thermal } from '../../../solvers/lattice-gas/gases/thermal.js';
import { identitiesOf } from '../../../solvers/lattice-gas/identities.js';
import { latticeOf, positionOf, siteAt } from '../../../solvers/lattice-gas/lattice.js';
import { streaming } from '../../../solvers/lattice-gas/streaming.js';

const problemOf = (rules, changes = {}, walls = undefined) => ({
  ...siteBox(21, 12, false, walls),
  physics: { kind: 'lattice-gas', rules, density: 2.4, temperature: 0.8 },
  initial: () => ({}),
  schedule: { kind: 'transient', endTime: 50 },
  scales: { speed: 0.1 },
  seed: 3,
  ...changes,
});

function run(gas, problem, steps = 50) {
  const automaton = createAutomaton(gas, problem);
  const before = automaton.totals();
  for (let step = 0; step < steps; step++) automaton.step();
  return { automaton, before, gain: automaton.totals().map((total, k) => total - before[k]) };
}

it.each([thermal, immiscible])('streams each bit of the $rules gas by its velocity, across every edge', (gas) => {
  for (const columns of [5, 6]) {
    const lattice = latticeOf(siteBox(columns, 6, false));
    const places = Array.from({ length: 6 * columns }, (_, site) => [Math.floor(site / columns), site % columns]);
    const [from, to] = [0, 1].map(() => new Uint16Array(6 * lattice.stride));
    const stream = streaming(lattice, gas.channels, from, to);
    const offLattice = (distance, period) => Math.abs(distance / period - Math.round(distance / period));
    for (const start of places) {
      gas.channels.forEach(({ speed, direction }, bit) => {
        from.fill(0)[siteAt(lattice, ...start)] = 1 << bit;
        stream();
        const found = places.filter((place) => to[siteAt(lattice, ...place)]);
        expect(found.map((place) => to[siteAt(lattice, ...place)])).toEqual([1 << bit]);
        const [[x0, y0], [x1, y1]] = [start, found[0]].map((place) => positionOf(lattice, ...place));
        const angle = (direction * Math.PI) / 3;
        const miss =
          offLattice(x1 - x0 - speed * Math.cos(angle), columns) +
          offLattice(y1 - y0 - speed * Math.sin(angle), heightOf(6));
        expect(miss).toBeLessThan(1e-12);
      });
    }
  }
});

it('gives the same bits for a seed, and others for the next', () => {
  const [first, again, other] = [3, 3, 4].map((seed) => run(thermal, problemOf('thermal', { seed })).automaton.sites);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

it.each([fhp, thermal])('a force gives the $rules gas its momentum to within one turn, and nothing else', (gas) => {
  const { before, gain } = run(gas, problemOf(gas.rules, { force: { acceleration: [-0.002, 0.003, 0] } }));
  const mass = before[0] / 2;
  expect(Math.abs(gain[1] / 2 + 0.002 * 50 * mass)).toBeLessThan(1);
  expect(Math.abs(heightOf(gain[2]) - 0.003 * 50 * mass)).toBeLessThan(Math.sqrt(3));
  expect([gain[0], gain[3]]).toEqual([0, 0]);
});

it('says so when a force is more than the gas can take', () => {
  expect(() => run(fhp, problemOf('fhp', { force: { acceleration: [0.5, 0, 0] } }))).toThrow(/no particle is left/);
});

describe('walls', () => {
  const meanOf = async (walls, name, initial = {}) => {
    const problem = problemOf('thermal', { ...siteBox(128, 12, true, walls), initial: () => initial });
    const physics = { ...problem.physics, averagingTime: 200 };
    const simulation = resolveSolver(BUILT_IN, 'thermal-gas').start({ ...problem, physics }, 1, {});
    return (await simulation.advance(500)).fields[name][0];
  };

  it('stop the flow, and keep its energy as heat', async () => {
    expect(Math.abs(await meanOf(RESTING_WALLS, 'ux', { ux: 0.3 }))).toBeLessThan(0.01);
    expect(await meanOf(RESTING_WALLS, 'temperature', { ux: 0.3 })).toBeCloseTo(0.8 + 0.3 ** 2 / 2, 1.7);
  });

  it.each([0.5, 1.2])('bring the gas to their temperature of %d, and keep its mass', async (temperature) => {
    const walls = [0, 1].map(() => ({ kind: 'wall', temperature }));
    expect(await meanOf(walls, 'temperature')).toBeCloseTo(temperature, 1.4);
    const { automaton } = run(thermal, problemOf('thermal', {}, walls), 0);
    const { rows, columns } = automaton.lattice;
    const massOfAll = () =>
      Array.from(
        { length: rows * columns },
        (_, site) => automaton.sites[siteAt(automaton.lattice, Math.floor(site / columns), site)],
      )
        .flatMap((state) => thermal.channels.filter((_, bit) => (state >> bit) & 1))
        .reduce((total, { mass }) => total + mass, 0);
    const before = massOfAll();
    for (let step = 0; step < 30; step++) automaton.step();
    expect(massOfAll()).toBe(before);
  });
});

describe('the identities', () => {
  const broken = (gas) =>
    identitiesOf(gas)
      .filter(({ residual }) => residual([0, 0, 0, 0, 0, 0]) !== 0)
      .map(({ name }) => name);
  const fhpWith = (rule) => ({ ...fhp, collisions: () => [tabulate(6, 2, rule)] });

  it('catch a gas that always turns one way', () => {
    expect(broken(fhpWith((state) => collideFhp(state, 0)))).toEqual(['a mirrored state collides alike']);
  });

  it('catch one wrong entry of a table', () => {
    expect(broken(fhpWith((state, sense) => (state === 1 && sense ? 8 : collideFhp(state, sense))))).toEqual([
      'every collision conserves x momentum',
      'a state turned by 60 degrees collides alike',
      'the collisions obey semi-detailed balance',
      'a periodic box keeps every invariant exactly',
    ]);
  });

  it('catch the 13-bit gas with any rest mass but 3/2', () => {
    const channels = thermal.channels.map((channel) => (channel.speed === 0 ? { ...channel, mass: 1 } : channel));
    expect(broken({ ...thermal, channels })).toContain('every collision conserves mass');
  });
});

it.each([
  [{ physics: { kind: 'incompressible', density: 1, viscosity: 0.1 } }, /its noise/],
  [{ physics: { kind: 'lattice-gas', rules: 'fhp', density: 2 } }, /not the fhp rules/],
  [{ schedule: { kind: 'steady' } }, /never settles/],
  [{ initial: () => ({ density: 11 }) }, /no equilibrium at density 11/],
  [{ initial: () => ({ ux: 1.5 }) }, /no equilibrium/],
  [siteBox(20.5, 12, false), /whole number of sites/],
  [siteBox(20, 4, false), /at most 4 here/],
  [siteBox(1e6, 1e4, false), /at most \d+ sites/],
  [siteBox(20, 12, false, [{ kind: 'wall', temperature: 2 }, { kind: 'wall' }]), /between 0 and 2/],
  [{ force: { acceleration: () => [0, 0, 0] } }, /vary in space/],
])('refuses what it cannot do, with the reason (%#)', (changes, reason) => {
  expect(resolveSolver(BUILT_IN, 'thermal-gas').supports(problemOf('thermal', changes), 6)).toMatch(reason);
});
