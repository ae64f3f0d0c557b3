import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitOrder, richardson } from '../../harness/index.js';

describe('fitOrder', () => {
  it('recovers any power law, from unequal ratios in any order', () => {
    const recovers = (order, resolutions) => {
      const { pairs, fit, status } = fitOrder(resolutions.map((n) => ({ spacing: 1 / n, error: 3 * n ** -order })));
      expect([...pairs, fit]).toEqual(resolutions.map(() => expect.closeTo(order, 8)));
      expect(status).toBe('converging');
    };
    fc.assert(
      fc.property(
        fc.double({ min: 0.3, max: 6, noNaN: true }),
        fc.uniqueArray(fc.integer({ min: 2, max: 500 }), { minLength: 2 }),
        recovers,
      ),
      { seed: 1 },
    );
  });

  it.each([
    [[1e-3, 1e-15], 'exact'],
    [[1e-3, 0.99e-3], 'stalled'],
    [[1e-3, 2e-3], 'growing'],
    [[1e-15, 1e-3], 'growing'],
    [[1e-3], 'single'],
  ])('calls the errors %j %s', (errors, status) => {
    expect(fitOrder(errors.map((error, level) => ({ spacing: 2 ** -level, error, roundOff: 1e-12 }))).status).toBe(
      status,
    );
  });
});

describe('richardson', () => {
  // Celik et al., J. Fluids Eng. 130 (2008) 078001, Table 1, from public transcriptions. The grids are two-dimensional.
  // The second e_ext is printed as 0.9%; it recomputes as 0.847%.
  it.each([
    [[18000, 8000, 4500], [6.063, 5.972, 5.863], 'monotonic', ['1.53', '6.1685', '1.5', '1.7', '2.2']],
    [[18000, 4500, 980], [10.788, 10.725, 10.605], 'monotonic', ['0.75', '10.8801', '0.6', '0.8', '1.1']],
    [[18000, 4500, 980], [6.0042, 5.9624, 6.0909], 'oscillatory', ['1.51', '6.0269', '0.7', '0.4', '0.5']],
  ])("reproduces Celik's example %#", (cells, values, behaviour, printed) => {
    const found = richardson(cells.map((count, grid) => ({ spacing: count ** -0.5, value: values[grid] })));
    const percentages = [found.approximateError, found.extrapolatedError, found.fineGci].map((value) =>
      (100 * value).toFixed(1),
    );
    expect([found.order.toFixed(2), found.extrapolated.toFixed(4), ...percentages]).toEqual(printed);
    expect(found.behaviour).toBe(behaviour);
  });

  // NASA Glenn, "Examining Spatial (Grid) Convergence", from public transcriptions.
  it("reproduces NASA Glenn's example", () => {
    const found = richardson([0.9705, 0.96854, 0.96178].map((value, grid) => ({ spacing: 2 ** grid, value })));
    expect(
      [found.order, 100 * found.fineGci, 100 * found.coarseGci, found.asymptoticRatio].map((value) => value.toFixed(6)),
    ).toEqual(['1.786170', '0.103083', '0.356249', '1.002024']);
    expect(found.extrapolated.toFixed(5)).toBe('0.97130');
  });

  it('says when the changes grow, and refuses what has no order', () => {
    const grids = (values) => values.map((value, grid) => ({ spacing: 2 ** grid, value }));
    expect(richardson(grids([1, 1.4, 1.5])).behaviour).toBe('diverging');
    expect(() => richardson(grids([1, 2]))).toThrow('three grids');
    expect(() => richardson(grids([1, 1, 2]))).toThrow('same value');
  });
});
