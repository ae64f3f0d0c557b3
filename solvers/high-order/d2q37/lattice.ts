/** D2Q37: the square lattice whose weights integrate polynomials against a Gaussian exactly up to degree 9. */
import { latticeOfShells, mirrored } from '../../lattices/lattice.js';

/** r: the node spacing, in units of the time step and of sqrt(R T) at the reference temperature. */
export const SPACING = 1.1969797703930745;

export const D2Q37 = latticeOfShells('D2Q37', [
  [[0, 0], 0.2331506691323525],
  [[1, 0], 0.107306091542219],
  [[1, 1], 0.05766785988879488],
  [[2, 0], 0.01420821615845075],
  [[2, 1], 0.005353049000513775],
  [[2, 2], 0.0010119375926735754],
  [[3, 0], 0.00024530102775771736],
  [[3, 1], 0.0002834142529941982],
]);

export const POPULATIONS = { name: 'f', lattice: D2Q37 } as const;

/** The particle velocities c = r e. */
export const PARTICLES = D2Q37.velocities.map(([x, y]) => [SPACING * x, SPACING * y, 0] as const);

/** The direction with one component reversed. */
export const reflected = (direction: number, axis: number): number => mirrored(D2Q37, direction, [axis]);
