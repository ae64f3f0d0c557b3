/** Small lattices, which suffice for heat because its equation needs no moment above the second. */
import { type Lattice, latticeOfShells } from '../../lattices/lattice.js';

/** Rest and the nearest neighbours, each of which has the given weight: D2Q5 or D3Q7. */
export function axisLattice(dimensions: 2 | 3, weight: number): Lattice {
  return latticeOfShells(`D${dimensions}Q${2 * dimensions + 1}`, [
    [[0, 0, 0].slice(0, dimensions), 1 - 2 * dimensions * weight],
    [[1, 0, 0].slice(0, dimensions), weight],
  ]);
}

/** The corners of the square or the cube, the two-point Gauss-Hermite rule along each axis: D2Q4 or D3Q8. */
export function cornerLattice(dimensions: 2 | 3): Lattice {
  return latticeOfShells(`D${dimensions}Q${2 ** dimensions}`, [[[1, 1, 1].slice(0, dimensions), 2 ** -dimensions]]);
}
