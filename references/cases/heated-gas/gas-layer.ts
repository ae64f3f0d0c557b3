/** What the cases of a gas between two plates share. */
import type { Reference } from '../../case.js';
import { channel } from '../../domains.js';
import { positive } from '../../parameters.js';
import type { Problem, State, ValuesOf } from '../../problem.js';
import {
  gamma,
  pressureOf,
  VISCOUS_GAS_PARAMETERS,
  type ViscousGas,
  viscousPhysics,
} from '../compressible/gas-parameters.js';

/** A monatomic gas with one relaxation time, which the most kinetic schemes can pose. */
export const MONATOMIC_PARAMETERS = {
  ...VISCOUS_GAS_PARAMETERS,
  gamma: gamma(5 / 3),
  prandtl: { ...VISCOUS_GAS_PARAMETERS.prandtl, default: 1 },
};

export const LAYER_PARAMETERS = {
  ...MONATOMIC_PARAMETERS,
  viscosity: { ...VISCOUS_GAS_PARAMETERS.viscosity, default: 0.005 },
  height: positive(0.8, 'distance between the plates'),
};

export type GasLayer = ValuesOf<typeof LAYER_PARAMETERS>;

export const exponentOf = ({ viscosityLaw }: ViscousGas): number => (viscosityLaw === 'pressure' ? 1 : 0);

/** The gas at multiples of its undisturbed temperature and pressure. */
export const stateOf = (gas: Omit<ViscousGas, 'viscosity'>, temperature: number, pressure: number): State => ({
  density: (gas.density * pressure) / temperature,
  temperature: gas.temperature * temperature,
  pressure: pressureOf(gas) * pressure,
});

/** The undisturbed gas between resting plates, at multiples of its temperature. */
export function betweenPlates(layer: GasLayer, lower: number, upper: number): Omit<Problem, 'schedule' | 'scales'> {
  return {
    ...channel(layer.height, 0, [
      { kind: 'wall', temperature: layer.temperature * lower },
      { kind: 'wall', temperature: layer.temperature * upper },
    ]),
    physics: viscousPhysics(layer),
    initial: () => stateOf(layer, 1, 1),
  };
}

/** The interval is the decay time of the slowest mode of momentum or heat. */
export function untilSteady({ prandtl, viscosity, height }: GasLayer): Problem['schedule'] {
  const interval = (Math.max(1, prandtl) * height ** 2) / (viscosity * Math.PI ** 2);
  return { kind: 'steady', interval, tolerance: 1e-5, maxTime: 60 * interval };
}

export const collocated = (equations: string): Reference => ({
  kind: 'computed',
  citation: `${equations}, by Chebyshev collocation.`,
  uncertainty: 'below 1e-10',
});
