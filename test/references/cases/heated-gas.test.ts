import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import type { Study } from '../../../references/case.js';
import { reflectShock, type Stream } from '../../../references/exact/oblique-shock.js';
import { afterHeating } from '../../../references/exact/thermoacoustics.js';
import type { GasPhysics, SettingValues, State, Vector } from '../../../references/problem.js';
import { gasResidual } from '../../support/gas-residual.js';

const GAS = {
  gamma: 1.27,
  gasConstant: 1.9,
  density: 0.7,
  temperature: 0.6,
  viscosity: 0.02,
  prandtl: 1.6,
  height: 1.3,
};
const CP = (GAS.gamma * GAS.gasConstant) / (GAS.gamma - 1);
const studyOf = (id: string, parameters: SettingValues): Study => resolveCase(BUILT_IN, id, parameters).study;

type Profile = (y: number) => number;
const slope =
  (of: Profile): Profile =>
  (y) =>
    (of(y + 1e-4) - of(y - 1e-4)) / 2e-4;

describe.each(['constant', 'pressure'])('with a %s viscosity', (viscosityLaw) => {
  const layerOf = (id: string, parameters: SettingValues) => {
    const { problem, exact } = studyOf(id, { ...GAS, viscosityLaw, ...parameters });
    const field =
      (name: keyof State): Profile =>
      (y) =>
        Number(exact?.([0, y, 0], 0)[name]);
    const { viscosity, referencePressure } = (problem.physics as Required<GasPhysics>).transport;
    const mu: Profile = (y) => viscosity * (referencePressure ? field('pressure')(y) / referencePressure : 1);
    const heatFlux: Profile = (y) => (-mu(y) * CP * slope(field('temperature'))(y)) / GAS.prandtl;
    const densities = Array.from({ length: 2000 }, (_, cell) => field('density')((GAS.height * (cell + 0.5)) / 2000));
    expect(densities.reduce((total, density) => total + density) / 2000).toBeCloseTo(GAS.density, 6);
    return { field, mu, heatFlux, acceleration: problem.force?.acceleration as Vector };
  };

  it('heated Poiseuille flow balances momentum and heat, and keeps its mass', () => {
    const { field, mu, heatFlux, acceleration } = layerOf('gas-poiseuille', { mach: 0.9 });
    const stress: Profile = (y) => mu(y) * slope(field('ux'))(y);
    expect(slope(stress)(0.4) / (field('density')(0.4) * acceleration[0])).toBeCloseTo(-1, 6);
    expect((slope(heatFlux)(0.4) * mu(0.4)) / stress(0.4) ** 2).toBeCloseTo(1, 5);
    expect(field('ux')(GAS.height)).toBeCloseTo(0, 12);
    expect(field('temperature')(GAS.height)).toBeCloseTo(GAS.temperature, 12);
  });

  it('conduction under gravity is hydrostatic, passes one heat flux, and keeps its mass', () => {
    const { field, heatFlux, acceleration } = layerOf('gas-conduction', { heating: -0.6, gravity: 1.2 });
    expect(slope(field('pressure'))(0.4) / (field('density')(0.4) * acceleration[1])).toBeCloseTo(1, 6);
    expect(heatFlux(0.2) / heatFlux(1.1)).toBeCloseTo(1, 6);
    expect(field('temperature')(GAS.height)).toBeCloseTo(0.7 * GAS.temperature, 12);
  });
});

describe('thermoacoustic convection', () => {
  it('solves the equations of its gas, and not those of another', () => {
    const { problem, exact } = studyOf('thermoacoustic-convection', { ...GAS, heating: 1e-4 });
    // The residual asks for five times over and over, and the case keeps only the last.
    const studies = new Map<number, Study>();
    const flow = (point: Vector, time: number): State => {
      if (!studies.has(time)) studies.set(time, studyOf('thermoacoustic-convection', { ...GAS, heating: 1e-4 }));
      return studies.get(time)?.exact?.(point, time) as State;
    };
    const residual = (change = {}): number =>
      gasResidual({ ...(problem.physics as GasPhysics), ...change }, flow, [0, 0.9, 3], 2 ** -9);
    expect(residual()).toBeLessThan(3e-4);
    expect(residual({ gamma: 1.3 })).toBeGreaterThan(3e-3);
    expect(exact?.([0, 0.9, 0], 0).temperature).toBe(GAS.temperature);
  });

  it('is converged, and ends as plain conduction', () => {
    const gap = { gamma: 5 / 3, viscosity: 1e-4, prandtl: 1 };
    const [coarse, fine] = [afterHeating(gap, 100), afterHeating(gap, 100, 48)];
    expect(Math.abs(coarse.meanPressure - fine.meanPressure)).toBeLessThan(1e-4);
    expect(Math.abs(coarse.at(0.8).temperature - fine.at(0.8).temperature)).toBeLessThan(1e-4);
    const late = afterHeating(gap, 3e4, 16);
    expect([late.meanPressure, late.at(0.3).temperature]).toEqual([expect.closeTo(0.5, 8), expect.closeTo(0.3, 8)]);
  });
});

describe('the oblique shock reflection', () => {
  it('keeps the fluxes of mass, momentum and energy through both shocks', () => {
    const [gamma, angle] = [1.3, 0.45];
    const { streams, reflectedAngle } = reflectShock({ density: 0.7, pressure: 1.9, ux: 8, uy: 0 }, angle, gamma);
    const fluxes = ({ density, pressure, ux, uy }: Stream, tilt: number): number[] => {
      const [nx, ny] = [Math.sin(tilt), -Math.cos(tilt)];
      const mass = density * (ux * nx + uy * ny);
      const enthalpy = (gamma * pressure) / ((gamma - 1) * density) + (ux * ux + uy * uy) / 2;
      return [mass, mass * ux + pressure * nx, mass * uy + pressure * ny, mass * enthalpy];
    };
    [-angle, reflectedAngle].forEach((tilt, shock) => {
      expect(fluxes(streams[shock + 1], tilt)).toEqual(
        fluxes(streams[shock], tilt).map((flux) => expect.closeTo(flux, 9)),
      );
      expect(streams[shock + 1].pressure).toBeGreaterThan(1.5 * streams[shock].pressure);
    });
  });

  it('gives the state that Sun imposes on the top of the channel', () => {
    const { exact } = studyOf('shock-reflection', {});
    const printed = { density: 1.69997, ux: 2.61934, uy: -0.50633, pressure: 1.52819 };
    for (const [name, value] of Object.entries(printed))
      expect(exact?.([1, 0.9, 0], 0)[name as keyof State]).toBeCloseTo(value, 4);
  });

  it.each([
    [{ angle: 10 }, /no shock/],
    [{ angle: 55 }, /lower the angle/],
    [{ angle: 89 }, /lower the angle/],
    [{ length: 1 }, /length must lie between/],
  ])('refuses %o', (parameters, message) => expect(() => studyOf('shock-reflection', parameters)).toThrow(message));
});
