import { describe, expect, it } from 'vitest';
import {
  boussinesqLayer,
  criticalPoint,
  growthRate,
  marginalRayleigh,
} from '../../../references/exact/convection-onset.js';

const FREE = ['free-slip', 'free-slip'] as const;
const gas = (stratification, polytropicIndex) => ({ ...boussinesqLayer(), stratification, polytropicIndex });

describe('the onset of convection', () => {
  it.each([
    ['no-slip', 'no-slip', 1707.761777, 6, 3.11632, 5],
    ['no-slip', 'free-slip', 1100.65, 2, 2.682, 3],
    ['free-slip', 'free-slip', (27 * Math.PI ** 4) / 4, 7, Math.PI / Math.SQRT2, 6],
  ] as const)(
    'has the classical threshold between %s and %s walls',
    (bottom, top, rayleigh, digits, wavenumber, places) => {
      const found = criticalPoint(boussinesqLayer([bottom, top]));
      expect(found.rayleigh).toBeCloseTo(rayleigh, digits);
      expect(found.wavenumber).toBeCloseTo(wavenumber, places);
    },
  );

  it('gives the threshold of Gough, Moore, Spiegel and Weiss (1976) at a density ratio of 11', () => {
    const found = criticalPoint({ stratification: 10, polytropicIndex: 1, gamma: 5 / 3, walls: FREE });
    expect(found.rayleigh).toBeCloseTo(1189, 0);
    expect(found.wavenumber).toBeCloseTo(2.42, 2);
  });

  // Cross-checks, from an independent collocation and shooting code.
  it.each([
    [2 / 9, -0.942, 1696.957, 3.1172, 1697.106, 13.03],
    [1 / 2, -0.971, 1663.027, 3.1198, 1663.143, 12.91],
    [6 / 7, -0.980667, 1605.901, 3.1245, 1605.97, 12.68],
    [2, -0.9884, 1421.31, Math.PI, 1421.31, 11.92],
    [1 / 2, 0.5, 1727.898, 3.1229, 1727.987, 13.13],
    [1 / 2, 0, 1708.266, 3.1202, 1708.38, 13.09],
  ])('agrees with a recomputation at Z = %f, m = %f', (z, m, critical, wavenumber, atPi, slope) => {
    const layer = gas(z, m);
    const found = criticalPoint(layer);
    expect(found.rayleigh).toBeCloseTo(critical, 2);
    expect(found.wavenumber).toBeCloseTo(wavenumber, 3);
    expect(marginalRayleigh(layer, Math.PI)).toBeCloseTo(atPi, 2);
    expect(growthRate(layer, Math.PI, marginalRayleigh(layer, Math.PI) * 1.0001, 1) / 1e-4).toBeCloseTo(slope, 1);
  });

  it.each([
    [0.025, 3000, 2],
    [0.71, 100, 3.5],
    [7, 1e5, 4],
    [100, 500, 1.5],
  ])('solves the dispersion relation of free-slip walls at Pr = %f, Ra = %f', (prandtl, rayleigh, a) => {
    const s = growthRate(boussinesqLayer(FREE), a, rayleigh, prandtl);
    const k2 = Math.PI ** 2 + a ** 2;
    expect(((s + k2) * (prandtl * s + k2) * k2) / (a ** 2 * rayleigh)).toBeCloseTo(1, 8);
    expect(s).toBeGreaterThan(-k2 / Math.max(1, prandtl));
  });

  it('refuses a growth rate for a layer heated from above', () => {
    expect(() => growthRate(boussinesqLayer(), 3, -5, 1)).toThrow(/positive Rayleigh number/);
  });
});
