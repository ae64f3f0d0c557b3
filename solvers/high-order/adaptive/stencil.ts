/**
 * The six neighbours on a triangular lattice of unit spacing. The paper's rows are sqrt(3) / 2 apart, and a whole
 * number of those never fits a rectangle of square cells; so they may be a little nearer or further, with weights that
 * keep the second moment isotropic. The scheme needs no higher moment.
 */
import { ROWS } from '../../lattices/triangular.js';

export interface Stencil {
  readonly rowHeight: number;
  readonly weights: readonly number[];
  /** The weighted mean of cx^2, and of cy^2: 1/2 on the regular lattice. */
  readonly variance: number;
}

export function stencilOf(rowHeight: number): Stencil {
  const oblique = 1 / (4 * rowHeight ** 2 + 3);
  return {
    rowHeight,
    weights: ROWS.map((rows) => (rows === 0 ? 0.5 - 2 * oblique : oblique)),
    variance: 4 * oblique * rowHeight ** 2,
  };
}
