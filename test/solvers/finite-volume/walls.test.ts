import { describe, expect, it } from 'vitest';
import { weightedMean } from '../../../references/measures/norms.js';
import {
  afterSteps,
  film,
  finalOf,
  largest,
  patternedFloor,
  patternedTemperature,
  solverOf,
  stirredBox,
} from '../../support/cell-centred.js';

describe.each([
  ['finite-volume', { grid: 'tanh', stretch: 0.6 }],
  ['gas-kinetic', {}],
])('the walls of %s', (id, options) => {
  const solver = solverOf(id, options);
  const orderOn = async (problem, errorsOf) => {
    const [coarse, fine] = [await finalOf(solver, problem, 16), await finalOf(solver, problem, 32)];
    return Math.log2(largest(errorsOf(coarse)) / largest(errorsOf(fine)));
  };

  it('slip freely at second order', async () => {
    const errors = ({ fields, coordinates: { y } }) => fields.ux.map((u, i) => u - y[i] * (2 - y[i]));
    expect(await orderOn(film, errors)).toBeGreaterThan(1.8);
  });

  it('hold a temperature that varies along them', async () => {
    const errors = ({ fields, coordinates: { x, y } }) =>
      fields.temperature.map((value, i) => value - patternedTemperature(x[i], y[i]));
    expect(await orderOn(patternedFloor, errors)).toBeGreaterThan(1.5);
  });

  it('let no mass through where sliding walls meet', async () => {
    const { fields, weights } = await afterSteps(solver, stirredBox, 9, 100);
    expect(largest(fields.ux)).toBeGreaterThan(0.5);
    expect(weightedMean(fields.density, weights)).toBeCloseTo(1, 13);
  });
});
