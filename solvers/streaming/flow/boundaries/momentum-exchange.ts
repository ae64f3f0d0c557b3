/**
 * The force on the bodies: F = -sum over their links of c_i (f*_reverse + f_i), the momentum that they take in a step.
 * Populations are stored less their weights, so pressure counts from the Problem's zero, also on a body that touches a side.
 */
import { AXES, COORDINATES } from '../../../../references/problem.js';
import { nextParity } from '../../in-place.js';
import type { StreamingModel } from '../../model.js';
import { type Exchange, exchangesOf, type Site } from './site.js';

/** `forceX` and so on, over all bodies; for a unit of depth in two dimensions. */
export function momentumExchange(site: Site): StreamingModel['quantities'] {
  if (!site.solid) return undefined;
  const { problem, lattice, units, mesh } = site;
  const axes = AXES.slice(0, problem.domain.dimensions);
  const cellVolume = axes.reduce((volume: number, axis) => volume * mesh.widths[axis][0], 1);
  const unit = (units.pressure * cellVolume) / units.spacing;
  const known: Exchange[][] = [];
  return (machine, parity) => {
    known[parity] ??= exchangesOf(site, machine, nextParity(parity)).filter(({ crossed }) => crossed.length === 0);
    const along = (axis: number): number =>
      known[parity].reduce(
        (force, { direction, left, arrived }) =>
          force - lattice.velocities[direction][axis] * (machine.data[left] + machine.data[arrived]),
        0,
      );
    return Object.fromEntries(axes.map((axis) => [`force${COORDINATES[axis].toUpperCase()}`, unit * along(axis)]));
  };
}
