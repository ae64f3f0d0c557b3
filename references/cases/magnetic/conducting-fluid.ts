/** What the magnetic cases share. */
import { positive, viscosity } from '../../parameters.js';
import type { MagneticPhysics, ValuesOf } from '../../problem.js';

export const CONDUCTING_PARAMETERS = {
  viscosity: viscosity(0.02),
  magneticPrandtl: positive(0.814116, 'viscosity over resistivity; the default is the only one of the 36-state model'),
} as const;

export function conductingFluid({
  viscosity,
  magneticPrandtl,
}: ValuesOf<typeof CONDUCTING_PARAMETERS>): MagneticPhysics {
  return { kind: 'magnetic', density: 1, viscosity, resistivity: viscosity / magneticPrandtl };
}
