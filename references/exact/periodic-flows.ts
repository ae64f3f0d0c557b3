/** Initial velocities of periodic flows that have no closed form later on. */

import { uniformAt } from '../numerics/random.js';
import { AXES, type Vector } from '../problem.js';
import {
  allModes,
  type Basis,
  makeSolenoidal,
  meanSquares,
  shellEnergies,
  shellsOf,
  wavevectors,
} from './galerkin/basis.js';
import { velocityField } from './galerkin/velocity-field.js';

export const taylorGreenVortex = ([x, y, z]: Vector): number[] => [
  Math.sin(x) * Math.cos(y) * Math.cos(z),
  -Math.cos(x) * Math.sin(y) * Math.cos(z),
  0,
];

export const SHEAR_LAYERS = { steepness: 30, disturbance: 0.05, viscosity: 1e-4, time: 0.8 };

/** In the unit square. */
export const shearLayers = ([x, y]: Vector): number[] => [
  Math.tanh(SHEAR_LAYERS.steepness * (0.25 - Math.abs(y - 0.5))),
  SHEAR_LAYERS.disturbance * Math.sin(2 * Math.PI * x),
];

/**
 * The turbulence of Chen, Wang, Shan and Doolen (1992) at twice its scale in the same cube, so that half as many cells
 * along a side resolve it equally well: half their peak wavenumber, and twice their viscosity and time.
 */
export const TURBULENCE = { peak: 4.75683 / 2, viscosity: 2 * 0.01189, time: 2 };
/** The shells beyond it would hold less than 1e-6 of the energy. */
const LAST_SHELL = 7;

/** E(k), for a root mean square of 1 in each component. */
export function initialSpectrum(k: number, peak: number): number {
  return ((16 * Math.sqrt(2 / Math.PI) * k ** 4) / peak ** 5) * Math.exp(-2 * (k / peak) ** 2);
}

/** A Gaussian solenoidal field in a cube of side 2 pi, with each shell scaled to exactly its energy. Always the same one. */
export function randomEddies(peak = TURBULENCE.peak): (point: Vector) => number[] {
  const modes = allModes(LAST_SHELL, 2 * Math.PI);
  const basis: Basis = [modes, modes, modes];
  let drawn = 0;
  const gaussian = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniformAt(++drawn))) * Math.cos(2 * Math.PI * uniformAt(++drawn));
  const noise = AXES.map((axis) => meanSquares(basis, axis).map((square) => square && gaussian() / Math.sqrt(square)));
  makeSolenoidal(noise, wavevectors(basis));
  const gains = shellEnergies(basis, noise, LAST_SHELL).map((energy, k) =>
    Math.sqrt(initialSpectrum(k, peak) / energy),
  );
  const shells = shellsOf(basis);
  return velocityField(
    basis,
    noise.map((u) => u.map((value, mode) => value * (gains[shells[mode]] ?? 0))),
  );
}
