/**
 * The value of a population at a cell face, from the cell upwind of it, the cell before that one, and the cell downwind.
 * Shrestha (2015), equation 4.17 and section 5.2.1; Siboni, Raabe and Varnik (2009), equations 16 to 33.
 * Cell values count as point values at the cells' midpoints.
 */

/** One number for each of the three cells, in the direction of travel. */
export type Stencil = readonly [before: number, upwind: number, downwind: number];

export interface Flux {
  /** Takes the positions of the three midpoints, measured from the face. */
  readonly weights: (positions: Stencil) => Stencil;
  readonly order: { readonly bulk: number; readonly wall: number };
  /** The rate at which it damps the shortest wave, in c / dx. */
  readonly damping: number;
  /** The largest stable c dt / dx of Heun's step in one dimension, for tau << dx / c and for tau >> dx / c. */
  readonly courant?: readonly [collisional: number, free: number];
}

const SECOND_ORDER = { bulk: 2, wall: 2 };

export const FLUXES = {
  /** The parabola through all three cells. */
  quick: {
    weights: ([u, c, d]) => [
      (c * d) / ((u - c) * (u - d)),
      (u * d) / ((c - u) * (c - d)),
      (u * c) / ((d - u) * (d - c)),
    ],
    order: SECOND_ORDER,
    damping: 1,
    courant: [1.45, 0.79],
  },
  upwind: { weights: () => [0, 1, 0], order: { bulk: 1, wall: 1 }, damping: 2, courant: [1, 1] },
  /** Nothing damps the odd-even pattern that a reflecting wall leaves, which costs an order. */
  central: { weights: ([, c, d]) => [0, d / (d - c), c / (c - d)], order: { bulk: 2, wall: 1 }, damping: 0 },
  /** The upwind cell's value, carried to the face along the slope behind it. */
  'linear-upwind': {
    weights: ([u, c]) => [c / (c - u), u / (u - c), 0],
    order: SECOND_ORDER,
    damping: 4,
    courant: [0.5, 0.5],
  },
  /** The same, along the slope across it. */
  fromm: { weights: ([u, c, d]) => [c / (d - u), 1, c / (u - d)], order: SECOND_ORDER, damping: 2, courant: [1, 1] },
} as const satisfies Record<string, Flux>;
