/** A plane wall in lattice units, and what a way of imposing it must offer. */
import { type Vector, vector } from '../../../../references/problem.js';
import type { Expr, Load } from '../../../kernel/expression.js';
import type { Kernel } from '../../../kernel/kernel.js';
import type { Parity } from '../../../streaming/model.js';
import { D2Q37 } from '../lattice.js';
import type { GasScheme } from '../scheme.js';
import type { GasSetup } from '../setup.js';

/** Particles cross up to three rows in a step, so a wall acts on three. */
export const ROWS = [0, 1, 2];

export interface LatticeWall {
  /** The axis of its normal, and the sign of the direction into the gas. */
  readonly axis: 0 | 1;
  readonly inward: 1 | -1;
  readonly velocity: readonly number[];
  readonly slip: boolean;
  /** Absent: adiabatic. */
  readonly temperature?: number;
  /** The rise in temperature for each row inwards, if heat were only conducted to the opposite wall. */
  readonly conduction: number;
  /** The gas's relaxation time at the reference pressure. */
  readonly tau: number;
}

/** The kernel that completes a step begun at `parity`. It runs on the outermost row of nodes. */
export type WallKernel = (
  scheme: GasScheme,
  wall: LatticeWall,
  acceleration: readonly Expr[],
  parity: Parity,
) => Kernel;

export interface WallTreatment {
  /** Rows of nodes behind a wall that itself lies on nodes. Absent: it lies half a spacing outside the last row. */
  readonly rowsBehind?: number;
  /** Whether the kernel takes this wall; the others are left to reflection. */
  readonly takes: (wall: LatticeWall) => boolean;
  readonly kernel: WallKernel;
}

export function wallsOf({ problem, units, resolution, viscosity }: GasSetup): LatticeWall[] {
  return ([0, 1] as const).flatMap((axis) => {
    const sides = problem.boundaries[axis];
    const temperatures = sides.map((side) =>
      side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature / units.temperature : undefined,
    );
    const rows = (resolution * problem.domain.size[axis]) / problem.domain.unitLength;
    return sides.flatMap((side, index): LatticeWall[] => {
      if (side.kind !== 'wall') return [];
      const [temperature, opposite] = [temperatures[index], temperatures[1 - index]];
      return [
        {
          axis,
          inward: index === 0 ? 1 : -1,
          velocity: [0, 1].map((along) => (side.velocity?.[along] ?? 0) / units.speed),
          slip: side.slip ?? false,
          temperature,
          conduction: temperature && opposite ? (opposite - temperature) / rows : 0,
          tau: 0.5 + viscosity.value,
        },
      ];
    });
  });
}

/** The rows that a direction climbs away from the wall in one step. */
const climb = ({ axis, inward }: LatticeWall, direction: number): number => inward * D2Q37.velocities[direction][axis];

/** The directions that arrive in a row from beyond the outermost one, which is row 0. */
export const arrivingIn = (wall: LatticeWall, row: number): number[] =>
  D2Q37.velocities.flatMap((_, direction) => (climb(wall, direction) > row ? [direction] : []));

/** A slot of the node that lies `row` rows further into the gas. */
export function inRow({ axis, inward }: LatticeWall, row: number, slot: Load): Load {
  const offset: Vector = vector((along) => slot.offset[along] + (along === axis ? inward * row : 0));
  return { ...slot, offset };
}

/** The node `row` rows into the gas and `column` nodes along the wall. */
export function nodeAt(counts: Vector, { axis, inward }: LatticeWall, row: number, column: number): Vector {
  const across = inward > 0 ? row : counts[axis] - 1 - row;
  return axis === 0 ? [across, column, 0] : [column, across, 0];
}
