/** The equilibrium theory of the Boolean gases on the triangular lattice, in links and steps. */
import { bisect } from '../numerics/bisect.js';

/** What the hydrodynamic equations of a gas at rest hold. */
export interface Hydrodynamics {
  readonly soundSpeed: number;
  /** g in the momentum flux n g u u. Galilean invariance needs 1. */
  readonly convection: number;
}

export const fhpHydrodynamics = (density: number): Hydrodynamics => ({
  soundSpeed: Math.SQRT1_2,
  convection: (density - 3) / (density - 6),
});

/** In the Boltzmann approximation, which takes colliding particles to be uncorrelated. */
export function fhpViscosity(density: number): number {
  const d = density / 6;
  return 1 / (12 * d * (1 - d) ** 3) - 1 / 8;
}

/**
 * The occupancies of the 13-bit gas's speeds 0, 1 and 2 at rest. They solve
 *   3/2 d0 + 6 d1 + 3 d2 = n,   3 d1 + 6 d2 = n eps,   z1^2 = z0 z2   with z = d / (1 - d).
 */
export function thermalOccupancies(density: number, temperature: number): [number, number, number] {
  const energy = density * temperature;
  const given = (d2: number): [number, number, number] => [
    (density - 2 * energy + 9 * d2) / 1.5,
    energy / 3 - 2 * d2,
    d2,
  ];
  const low = Math.max(0, (energy - 3) / 6, (2 * energy - density) / 9);
  const high = Math.min(1, energy / 6, (1.5 + 2 * energy - density) / 9);
  if (!(low < high))
    throw new RangeError(`the 13-bit gas has no state of density ${density} and temperature ${temperature}`);
  const [root] = bisect(low, high, (d2) => {
    const [z0, z1, z2] = given(d2).map((d) => d / (1 - d));
    return z1 ** 2 > z0 * z2;
  });
  return given(root);
}

/** Chen et al. (1991), equations 14 to 19. Sound is adiabatic, so it is faster than the paper's isothermal sqrt(eps). */
export function thermalHydrodynamics(density: number, temperature: number): Hydrodynamics {
  const [, d1, d2] = thermalOccupancies(density, temperature);
  const [x1, x2] = [d1 * (1 - d1), d2 * (1 - d2)];
  return {
    soundSpeed: Math.sqrt((x1 + 4 * x2) / (2 * (x1 + x2))),
    convection: (density * (x1 * (1 - 2 * d1) + 2 * x2 * (1 - 2 * d2))) / (12 * (x1 + x2) ** 2),
  };
}

/**
 * Bound pairs are Ising spins on the triangular lattice, with the coupling beta / 4 and a field that the moving
 * particles set. The field vanishes at this occupancy of a moving state: half the sites then hold a pair, or two phases coexist.
 */
export const isingOccupancy = (inverseTemperature: number): number => 1 / (1 + Math.exp(1.5 * inverseTemperature));

/** There neighbouring spins have the correlation 2/3, so both sites of a link hold a pair with the chance (1 + 2/3) / 4. */
export const ISING_CRITICAL_POINT = { inverseTemperature: Math.log(3), neighbouringPairs: 5 / 12 };
