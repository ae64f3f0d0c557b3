/** The triangular lattice of unit links, whose rows lie along x. */
import type { Vector } from '../../references/problem.js';

export const ROW_HEIGHT = Math.sqrt(3) / 2;

/** Direction a points at a times 60 degrees: so many half links along x, and so many rows along y. */
export const HALF_LINKS = [2, 1, -1, -2, -1, 1] as const;
export const ROWS = [0, 1, 1, 0, -1, -1] as const;

/** The links of directions 0 and 1. In this basis, every link is a whole number of index steps. */
export const SKEW_BASIS: readonly Vector[] = [
  [1, 0, 0],
  [0.5, ROW_HEIGHT, 0],
];
