import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type GasState, solveRiemann, soundSpeedOf } from '../../../references/exact/riemann.js';
import { CONSERVED } from '../../../references/measures/wave-pattern.js';

const state = ([density, velocity, pressure]: readonly number[]): GasState => ({ density, velocity, pressure });
const fluxesOf = (gas: GasState, gamma: number): number[] =>
  Object.values(CONSERVED).map(
    (content, law) => content(gas, gamma) * gas.velocity + [0, 1, gas.velocity][law] * gas.pressure,
  );

// Toro's five tests. The star states are a cross-check: an independent recomputation to 15 figures.
it.each([
  [
    [1, 0, 1],
    [0.125, 0, 0.1],
    [0.303130178050647, 0.92745262004895, 0.426319428178495, 0.265573711705307],
  ],
  [
    [1, -2, 0.4],
    [1, 2, 0.4],
    [0.00189387342005476, 0, 0.0218521182068128, 0.0218521182068128],
  ],
  [
    [1, 0, 1000],
    [1, 0, 0.01],
    [460.893787491384, 19.5974513887231, 0.575062298476555, 5.99924070479623],
  ],
  [
    [1, 0, 0.01],
    [1, 0, 100],
    [46.095044248868, -6.19632824978704, 5.99241686351522, 0.575112789782412],
  ],
  [
    [5.99924, 19.5975, 460.894],
    [5.99242, -6.19633, 46.095],
    [1691.64695539913, 8.68977441163238, 14.2823499519784, 31.0426016416199],
  ],
])('has the star state of %j against %j', (left, right, expected) => {
  const [before, after] = solveRiemann(state(left), state(right), 1.4).waves[1].states;
  [before.pressure, before.velocity, before.density, after.density].forEach((value, index) => {
    expect(Math.abs(value - expected[index])).toBeLessThanOrEqual(1e-12 * Math.abs(expected[index]));
  });
});

it('meets the jump conditions and the Riemann invariants, at pressure ratios up to 1e10', () => {
  const between = (min: number, max: number): fc.Arbitrary<number> =>
    fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((value) => min + ((max - min) * value) / 1e6);
  const states = fc
    .tuple(between(-2, 2), between(-20, 20), between(-5, 5))
    .map(([d, u, p]) => state([10 ** d, u, 10 ** p]));
  const property = fc.property(states, states, between(1.1, 3), (left, right, gamma) => {
    const { waves, vacuum, at } = solveRiemann(left, right, gamma);
    const scale = 20 + soundSpeedOf(left, gamma) + soundSpeedOf(right, gamma);
    waves.forEach(({ kind, speeds, states: sides }, index) => {
      if (kind === 'fan') {
        const [sign, speed] = [index - 1, (speeds[0] + speeds[1]) / 2];
        const [outer, inner, inside] = [sides[index / 2], sides[1 - index / 2], at(speed)];
        const invariant = (gas: GasState): number => gas.velocity - (sign * 2 * soundSpeedOf(gas, gamma)) / (gamma - 1);
        for (const gas of [inside, inner])
          expect(Math.abs(invariant(gas) - invariant(outer))).toBeLessThan(1e-10 * scale);
        expect(Math.abs(inside.velocity + sign * soundSpeedOf(inside, gamma) - speed)).toBeLessThan(1e-10 * scale);
        expect(inside.pressure / outer.pressure / (inside.density / outer.density) ** gamma).toBeCloseTo(1, 10);
      } else if (!vacuum) {
        const [a, b] = sides.map((gas) => fluxesOf({ ...gas, velocity: gas.velocity - speeds[0] }, gamma));
        for (const law of [0, 1, 2]) expect(Math.abs(a[law] - b[law])).toBeLessThanOrEqual(1e-10 * Math.abs(a[law]));
      }
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('compresses a gas by (gamma + 1) / (gamma - 1) in a shock at a pressure ratio of 1e9', () => {
  const [behind, ahead] = solveRiemann(state([1, 0, 1e9]), state([1, 0, 1]), 5 / 3).waves[2].states;
  expect(behind.density / ahead.density).toBeCloseTo(4, 6);
});

it('opens a vacuum between states that part faster than the gas can follow', () => {
  const { vacuum, waves, at } = solveRiemann(state([1.4, -6, 1]), state([1.4, 7, 1]), 1.4);
  expect(vacuum).toBe(true);
  expect(waves[1].speeds).toEqual([expect.closeTo(-1, 12), expect.closeTo(2, 12)]);
  expect(at(0.5)).toEqual({ density: 0, velocity: 0.5, pressure: 0 });
});

it.each([1, -1])('expands into a vacuum on side %i, and is sonic at the diaphragm', (side) => {
  const [gas, nothing] = [state([1.4, 0, 1]), state([0, 0, 0])];
  const { at } = side > 0 ? solveRiemann(gas, nothing, 1.4) : solveRiemann(nothing, gas, 1.4);
  expect(at(0).velocity).toBeCloseTo((side * 2) / 2.4, 12);
  expect(at(4.99 * side).density).toBeGreaterThan(0);
  expect(at(5.01 * side).density).toBe(0);
});
