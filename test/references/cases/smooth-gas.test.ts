import { describe, expect, it } from 'vitest';
import { BUILT_IN, resolveCase } from '../../../harness/catalogue.js';
import type { Study } from '../../../references/case.js';
import type { GasPhysics, SettingValues, State } from '../../../references/problem.js';
import { gasResidual } from '../../support/gas-residual.js';

const GAS = { gamma: 1.27, gasConstant: 1.9, density: 0.7, temperature: 0.6, mach: -0.45 };
const VISCOUS = { ...GAS, viscosity: 0.03, prandtl: 1.6, viscosityLaw: 'pressure' };
const studyOf = (id: string, parameters: SettingValues): Study => resolveCase(BUILT_IN, id, parameters).study;

describe.each<[string, SettingValues, Partial<GasPhysics> | undefined]>([
  ['entropy-wave', { ...GAS, amplitude: 0.6 }, undefined],
  ['isentropic-vortex', { ...GAS, strength: 6 }, { transport: { viscosity: 1e-3, prandtl: 1 } }],
  ['gas-shear-wave', VISCOUS, { transport: { viscosity: 0.022, prandtl: 1.6 } }],
  ['heat-wave', VISCOUS, { transport: { viscosity: 0.021, prandtl: 1.5 } }],
  ['gas-sound-wave', VISCOUS, { gamma: 1.3 }],
  ['compressible-couette', { ...VISCOUS, heating: -0.3 }, { transport: { viscosity: 0.021, prandtl: 1.5 } }],
])('%s', (id, parameters, fault) => {
  const residual = (change?: Partial<GasPhysics>): number => {
    const { problem, exact } = studyOf(id, parameters);
    return gasResidual(
      { ...(problem.physics as GasPhysics), ...change },
      exact as NonNullable<Study['exact']>,
      [0.43, 0.56, 0.11],
      3e-4,
    );
  };

  it('solves the equations of a gas, away from its defaults', () => expect(residual()).toBeLessThan(5e-5));
  if (fault)
    it('does not solve those of a slightly different gas', () => expect(residual(fault)).toBeGreaterThan(1e-3));
});

it.each([-0.3, 0, 0.8])('compressible Couette flow keeps its mass at a heating of %f', (heating) => {
  const { exact } = studyOf('compressible-couette', { ...VISCOUS, heating, height: 1 });
  const states = Array.from({ length: 1000 }, (_, cell) => exact?.([0, (cell + 0.5) / 1000, 0], 0) as State);
  expect(states.reduce((total, { density = 0 }) => total + density, 0) / 1000).toBeCloseTo(GAS.density, 6);
});
