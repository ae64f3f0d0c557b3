/**
 * One ghost cell mirrors each cell at a wall. Its density is the cell's own. A velocity component or a temperature that
 * the wall holds is reflected about the wall's value, q(ghost) = 2 rho q(wall) - q(cell); any other is copied.
 */
import { AXES, type Axis, type Problem, type Vector, vector, type Wall } from '../../../references/problem.js';
import { type GhostRule, wrap } from '../../kernel/halo.js';
import type { Machine } from '../../kernel/machine.js';
import type { LatticeUnits } from '../../lattice-units.js';
import { type Mesh, periodicAxes } from '../../mesh.js';
import { wallTemperatureAt } from '../temperature.js';
import type { Conserved } from './flux.js';

/** q(ghost) = sign q(cell) + offset rho. */
interface Reflection {
  readonly sign: number;
  readonly offset: number;
}

const about = (held: number | undefined): Reflection =>
  held === undefined ? { sign: 1, offset: 0 } : { sign: -1, offset: 2 * held };

/** `last` is applied after the others; with none, the two orders are averaged, so that no axis is preferred. */
function combined(reflections: readonly Reflection[], last: number): Reflection {
  const apply = (order: readonly Reflection[]): number =>
    order.reduce((value, { sign, offset }) => sign * value + offset, 0);
  return {
    sign: reflections.reduce((product, { sign }) => product * sign, 1),
    offset:
      last < 0
        ? (apply(reflections) + apply(reflections.toReversed())) / 2
        : apply([...reflections.toSpliced(last, 1), reflections[last]]),
  };
}

export function wallRule(
  { problem, units }: { readonly problem: Problem; readonly units: LatticeUnits },
  mesh: Mesh,
  machine: Machine,
  arrays: Conserved<string>,
): GhostRule {
  const periodic = periodicAxes(problem);
  const heldBy = (array: string, axis: Axis, side: 0 | 1, cell: Vector): number | undefined => {
    if (array === arrays.heat) return wallTemperatureAt(problem, mesh, cell, axis, side);
    const [wall, component] = [problem.boundaries[axis][side] as Wall, arrays.momentum.indexOf(array)];
    if (component < 0 || (wall.slip && component !== axis)) return undefined;
    return (wall.velocity?.[component] ?? 0) / units.speed;
  };
  return (array, { node }) => {
    const cell = vector((axis) =>
      periodic[axis] ? wrap(node[axis], mesh.counts[axis]) : Math.max(0, Math.min(mesh.counts[axis] - 1, node[axis])),
    );
    const crossed = AXES.filter((axis) => !periodic[axis] && node[axis] !== cell[axis]);
    // In a corner, the wall normal to a component has the last word on it, so that a lid pushes nothing through a side.
    const { sign, offset } = combined(
      crossed.map((axis) => about(heldBy(array, axis, node[axis] < 0 ? 0 : 1, cell))),
      crossed.findIndex((axis) => arrays.momentum[axis] === array),
    );
    const mirrored = [machine.address(array, cell), sign] as const;
    return {
      terms: offset ? [mirrored, [machine.address(arrays.excess, cell), offset]] : [mirrored],
      constant: offset,
    };
  };
}
