/** A van der Waals fluid at its critical density, in units of its critical density and temperature. */
import { positive, viscosity } from '../../parameters.js';
import type { SupercriticalPhysics, ValuesOf } from '../../problem.js';

/** The defaults are Hazi and Markus's, who give no heat capacity. */
export const FLUID_PARAMETERS = {
  temperature: { type: 'number', default: 1.1, above: 1, summary: 'the initial one, over the critical one' },
  heatCapacity: positive(10, 'at constant volume, over the gas constant'),
  gasConstant: positive(1, 'it scales every pressure, and so the square of the sound speed'),
  viscosity: viscosity(0.1),
  diffusivity: positive(1 / 15, 'conductivity over density and heat capacity at constant volume'),
} as const;

export interface NearCriticalFluid {
  readonly physics: SupercriticalPhysics;
  /** The ratio of the heat capacities. */
  readonly gamma: number;
  readonly soundSpeed: number;
  /** The share of its density that it loses for each degree, at constant pressure. */
  readonly expansion: number;
}

export function vanDerWaals(parameters: ValuesOf<typeof FLUID_PARAMETERS>): NearCriticalFluid {
  const { temperature, heatCapacity, gasConstant, viscosity, diffusivity } = parameters;
  // dp/dT = 3 R / 2, and dp/drho = 9 R (T - 1) / 4.
  const gamma = 1 + temperature / (heatCapacity * (temperature - 1));
  return {
    physics: {
      kind: 'supercritical',
      density: 1,
      referenceTemperature: temperature,
      equationOfState: { kind: 'van-der-waals', attraction: (9 / 8) * gasConstant, covolume: 1 / 3, gasConstant },
      heatCapacity: heatCapacity * gasConstant,
      viscosity,
      diffusivity,
      conductivitySlope: 0,
      buoyancy: [0, 0, 0],
    },
    gamma,
    soundSpeed: 1.5 * Math.sqrt(gamma * gasConstant * (temperature - 1)),
    expansion: 2 / (3 * (temperature - 1)),
  };
}
