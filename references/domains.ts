/** The domains and boundaries that many cases share. */
import { type Domain, PERIODIC, type Problem, type Sides, type Vector } from './problem.js';

export type Geometry = Pick<Problem, 'domain' | 'boundaries'>;

export const RESTING_WALLS: Sides = [{ kind: 'wall' }, { kind: 'wall' }];

/** A periodic square or cube. `uniform` names the axes along which nothing varies. */
export function periodicBox(
  dimensions: 2 | 3,
  side = 1,
  uniform: Domain['uniform'] = [false, false, dimensions === 2],
): Geometry {
  return {
    domain: { dimensions, origin: [0, 0, 0], size: [side, side, side], unitLength: side, uniform },
    boundaries: [PERIODIC, PERIODIC, PERIODIC],
  };
}

/** The gap between two planes normal to y; nothing varies along x. */
export function channel(height: number, bottom: number, walls: Sides = RESTING_WALLS): Geometry {
  const size: Vector = [height, height, height];
  return {
    domain: { dimensions: 2, origin: [0, bottom, 0], size, unitLength: height, uniform: [true, false, true] },
    boundaries: [PERIODIC, walls, PERIODIC],
  };
}
