/** The single-speed lattices whose sound speed squared is 1/3. */
import { latticeOfShells } from './lattice.js';

export const D2Q9 = latticeOfShells('D2Q9', [
  [[0, 0], 4 / 9],
  [[1, 0], 1 / 9],
  [[1, 1], 1 / 36],
]);
export const D3Q15 = latticeOfShells('D3Q15', [
  [[0, 0, 0], 2 / 9],
  [[1, 0, 0], 1 / 9],
  [[1, 1, 1], 1 / 72],
]);
export const D3Q19 = latticeOfShells('D3Q19', [
  [[0, 0, 0], 1 / 3],
  [[1, 0, 0], 1 / 18],
  [[1, 1, 0], 1 / 36],
]);
export const D3Q27 = latticeOfShells('D3Q27', [
  [[0, 0, 0], 8 / 27],
  [[1, 0, 0], 2 / 27],
  [[1, 1, 0], 1 / 54],
  [[1, 1, 1], 1 / 216],
]);

export const STANDARD_LATTICES = { D2Q9, D3Q15, D3Q19, D3Q27 } as const;
