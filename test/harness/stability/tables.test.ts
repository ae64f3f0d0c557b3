// The figures are cross-checks: an independent recomputation with Jacobians written by hand.
import { expect, it } from 'vitest';
import { BUILT_IN } from '../../../harness/catalogue.js';
import { transportError } from '../../../harness/experiments/krivovichev-2023/stability.js';
import { largestStep } from '../../../harness/experiments/shared/time-step-limits.js';
import {
  CURVES,
  growthOfRun,
  hexagonal,
  square,
  stableSpeed,
} from '../../../harness/experiments/sterling-chen-1996.js';
import { laboratory } from '../../../harness/papers/experiment.js';

const bench = laboratory(BUILT_IN, { engine: 'wasm' });
const largestMiss = (found, expected, miss = (a, b) => a - b) =>
  Math.max(...expected.map((value, index) => Math.abs(miss(found[index], value))));

it.each([
  ['D2Q7', hexagonal, [0.0492, 0.0974, 0.1726, 0.2096, 0.2328, 0.2618, 0.2998, 0.3342, 0.3209, 0.2612, 0.1844]],
  ['D2Q9', square, [0.2953, 0.3174, 0.3333, 0.3333, 0.3333, 0.3333, 0.3333, 0.3333, 0.3333]],
])('gives the stable speeds of %s against its rest fraction', (_, options, expected) => {
  const alphas = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 2 / 3, 0.7, 0.8, 0.9].slice(0, expected.length);
  expect(
    largestMiss(
      alphas.map((alpha) => stableSpeed(bench, options(alpha), 0.5)),
      expected,
    ),
  ).toBeLessThan(5e-4);
});

it.each([
  ['d2q7', [0.3192, 0.3479, 0.3803, 0.3874]],
  ['d2q9', [0.3337, 0.3972, 0.4226, 0.4226]],
  ['d3q15', [0.3337, 0.3972, 0.4744, 0.4744]],
])('gives the stable speeds of %s against tau', (name, expected) => {
  expect(
    largestMiss(
      [0.51, 0.65, 0.8, 1].map((tau) => stableSpeed(bench, CURVES[name], tau)),
      expected,
    ),
  ).toBeLessThan(5e-4);
});

it('predicts the growth of a real run', async () => {
  const measured = await growthOfRun(bench);
  expect(measured['growth-of-run']).toBeCloseTo(measured['growth-of-analysis'], 6);
  expect(measured['growth-of-run']).toBeCloseTo(1.0432665, 6);
});

it.each([
  ['stepper=heun', 1, [1.456, 1.263]],
  ['stepper=heun', 2, [1.025, 0.654]],
  ['stepper=semi-implicit', 2, [0.107, 0.254]],
  ['stepper=euler,flux=central', 1, [0.1, 0.343]],
])('gives the time-step limits of finite volumes with %s in %i dimensions', (options, dimensions, expected) => {
  const found = [0.05, 2].map((tau) => largestStep(bench, options, tau, dimensions));
  expect(largestMiss(found, expected, (a, b) => a / b - 1)).toBeLessThan(0.02);
});

it('finds the Navier-Stokes modes in the continuous equations of a gas', () => {
  expect(transportError(bench, 'ddf-d2q13')).toBeLessThan(1e-4);
});
