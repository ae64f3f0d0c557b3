import { describe, expect, it } from 'vitest';
import { pistonWarming } from '../../../references/exact/piston.js';
import { derivative, secondDerivative } from '../../support/equations.js';

/** Simpson's rule over the layer. */
const meanOf = (profile, count = 400) =>
  Array.from({ length: count + 1 }, (_, i) => (i % count === 0 ? 1 : 2 + 2 * (i % 2)) * profile(i / count)).reduce(
    (a, b) => a + b,
  ) /
  (3 * count);

describe.each([1, 1.7, 40])('the piston effect at gamma = %d', (gamma) => {
  it('solves its equation between its walls', () => {
    const [time, height] = [0.04, 0.31];
    const rate = (value) => derivative((by) => value(pistonWarming(gamma, time + by / 10))) * 10;
    const curvature = secondDerivative((by) => pistonWarming(gamma, time)(height + by));
    expect(rate((profile) => profile(height)) - (1 - 1 / gamma) * rate(meanOf)).toBeCloseTo(curvature, 6);
    expect(pistonWarming(gamma, time)(0)).toBeCloseTo(1, 12);
    expect(pistonWarming(gamma, time)(1)).toBeCloseTo(0, 12);
  });

  it('starts with a bulk that only compression has warmed', () => {
    const early = pistonWarming(gamma, 1e-3);
    expect(early(0.5)).toBeCloseTo((1 - 1 / gamma) * meanOf(early), 6);
  });
});

it('agrees with a cross-check by the inverse of its Laplace transform', () => {
  const centre = (gamma, steps) => pistonWarming(gamma, steps / (15 * gamma * 99 ** 2))(0.5);
  expect(centre(11.1, 2000)).toBeCloseTo(0.2384, 3);
  expect(centre(2.1, 5000)).toBeCloseTo(0.1306, 3);
});
