/** Lattices on which the mass of a fluid at rest is shared freely between the speeds. */
import type { Vector } from '../../../references/problem.js';
import type { Lattice } from '../../lattices/lattice.js';
import { D2Q9, D3Q15 } from '../../lattices/standard.js';
import { ROW_HEIGHT, SKEW_BASIS } from '../../lattices/triangular.js';

export interface SharedLattice {
  /** Its velocities are the particles', in the unit in which its weights have the variance 1/3. */
  readonly lattice: Lattice;
  /** The same velocities in index steps. */
  readonly links: Lattice;
  /** The shortest link, in the unit of `lattice`. */
  readonly link: number;
  /** The index steps, in links, where they are not those of a cubic grid. */
  readonly basis?: readonly Vector[];
  /** The share of the mass at rest that each velocity holds. Some may be negative. */
  readonly shares: readonly number[];
  readonly soundSpeedSquared: number;
}

/** With this link the rows of a hexagonal grid lie 1 apart, and its viscosity is that of the cubic lattices. */
const HEXAGONAL_LINK = 1 / ROW_HEIGHT;
const HEXAGONAL_LINKS: Lattice = {
  name: 'D2Q7',
  dimensions: 2,
  velocities: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [-1, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
    [1, -1, 0],
  ],
  weights: [1 / 2, 1 / 12, 1 / 12, 1 / 12, 1 / 12, 1 / 12, 1 / 12],
  opposite: [0, 4, 5, 6, 1, 2, 3],
};

function withSound(shared: Omit<SharedLattice, 'soundSpeedSquared'>): SharedLattice {
  const soundSpeedSquared = shared.lattice.velocities.reduce((total, [x], i) => total + shared.shares[i] * x * x, 0);
  return { ...shared, soundSpeedSquared };
}

function hexagonal(alpha: number): SharedLattice {
  const velocities = HEXAGONAL_LINKS.velocities.map(([a, b]): Vector => [HEXAGONAL_LINK * (a + b / 2), b, 0]);
  return withSound({
    lattice: { ...HEXAGONAL_LINKS, velocities },
    links: HEXAGONAL_LINKS,
    link: HEXAGONAL_LINK,
    basis: SKEW_BASIS,
    shares: velocities.map((_, i) => (i === 0 ? alpha : (1 - alpha) / 6)),
  });
}

function cubic(lattice: Lattice, alpha: number, beta: number): SharedLattice {
  const corner = (1 - alpha - 2 * lattice.dimensions * beta) / 2 ** lattice.dimensions;
  const shares = lattice.velocities.map((c) => [alpha, beta][c.filter(Boolean).length] ?? corner);
  return withSound({ lattice, links: lattice, link: 1, shares });
}

/** `alpha` is the share at rest, and `beta` that of each velocity along an axis. */
export const SHARED_LATTICES = {
  D2Q7: (alpha = 1 / 2): SharedLattice => hexagonal(alpha),
  D2Q9: (alpha = 4 / 9, beta = 1 / 9): SharedLattice => cubic(D2Q9, alpha, beta),
  D3Q15: (alpha = 1 / 8, beta = 1 / 8): SharedLattice => cubic(D3Q15, alpha, beta),
} as const;
