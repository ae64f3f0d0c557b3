/** Parameters that the gas cases share. */
import type { Variant } from '../../case.js';
import { type Declared, positive } from '../../parameters.js';
import type { GasPhysics, SettingValues, ValuesOf } from '../../problem.js';

export const gamma = (value = 1.4): Declared => ({
  type: 'number',
  default: value,
  above: 1,
  summary: 'ratio of specific heats',
});

/** The undisturbed gas. No scale is 1, so that a missing conversion of units cannot hide. */
export const GAS_PARAMETERS = {
  gamma: gamma(),
  gasConstant: positive(0.8, 'R in p = rho R T'),
  density: positive(1.2, 'density of the undisturbed gas'),
  temperature: positive(1.5, 'temperature of the undisturbed gas'),
};

export const VISCOUS_GAS_PARAMETERS = {
  ...GAS_PARAMETERS,
  viscosity: positive(2e-3, 'kinematic viscosity of the undisturbed gas'),
  prandtl: positive(0.71, 'Prandtl number'),
  viscosityLaw: {
    type: 'choice',
    choices: ['constant', 'pressure'],
    default: 'constant',
    summary: 'dynamic viscosity is constant, or proportional to pressure as with one fixed relaxation time',
  },
} as const;

export type Gas = ValuesOf<typeof GAS_PARAMETERS>;
export type ViscousGas = ValuesOf<typeof VISCOUS_GAS_PARAMETERS>;

export const pressureOf = ({ density, gasConstant, temperature }: Gas): number => density * gasConstant * temperature;
export const soundSpeedIn = (gas: Gas): number => Math.sqrt(gas.gamma * gas.gasConstant * gas.temperature);

export const inviscidPhysics = ({ gamma, gasConstant }: Gas): GasPhysics => ({ kind: 'gas', gamma, gasConstant });

export function viscousPhysics(gas: ViscousGas): GasPhysics {
  const law = gas.viscosityLaw === 'pressure' && { referencePressure: pressureOf(gas) };
  return {
    ...inviscidPhysics(gas),
    transport: { viscosity: gas.density * gas.viscosity, prandtl: gas.prandtl, ...law },
  };
}

/** What one relaxation time gives: Pr = 1, in a diatomic gas and in a monatomic one of three and of two dimensions. */
export const bgkVariants = (parameters: SettingValues = {}): Variant[] =>
  [1.4, 5 / 3, 2].map((gamma) => ({
    suite: 'standard',
    parameters: { gamma, prandtl: 1, viscosityLaw: 'pressure', ...parameters },
  }));

/** The monatomic gases, for an inviscid case. */
export const monatomicVariants = (parameters: SettingValues = {}): Variant[] =>
  [5 / 3, 2].map((gamma) => ({ suite: 'full', parameters: { gamma, ...parameters } }));
