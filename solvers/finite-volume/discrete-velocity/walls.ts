/**
 * Walls lie on faces, and each ghost cell mirrors a cell of the fluid. The rules act on f and g, not on what is stored:
 *
 *     no slip:      f_i(ghost) = f_reverse(cell) + 6 w_i c_i.u_wall      Shrestha (2015), equation 4.21, for u_wall = 0
 *     isothermal:   g_i(ghost) = geq_i(wall) + geq_reverse(wall) - g_reverse(cell)
 *     free slip, and adiabatic: the population that a mirror would show
 *
 * Fluxes are taken one axis at a time, so no corner ghost is read and corners need no rule of their own.
 */
import { vector, type Wall } from '../../../references/problem.js';
import { dot, numberOf } from '../../kernel/expression.js';
import type { GhostRule, LinearValue } from '../../kernel/halo.js';
import type { Machine } from '../../kernel/machine.js';
import { mirrored } from '../../lattices/lattice.js';
import type { Mesh } from '../../mesh.js';
import { wallTemperatureAt } from '../temperature.js';
import { heatEquilibrium } from './kinetics.js';
import type { Setup } from './setup.js';

/** `arrays` holds the populations of the flow, then those of heat. */
export function wallRule(setup: Setup, mesh: Mesh, machine: Machine, arrays: readonly string[]): GhostRule {
  const { problem, units, counts } = setup;
  const { lattice } = setup.kinetics;
  const { velocities, weights, opposite } = lattice;
  return (array, { axis, side, layer, inside }) => {
    const place = arrays.indexOf(array);
    const i = place % weights.length;
    const [c, cell] = [velocities[i], inside(layer)];
    if (c[axis] === 0 || cell.some((index, along) => index < 0 || index >= counts[along])) return undefined;

    const from = (direction: number, weight = 1, constant = 0): LinearValue => ({
      terms: [[machine.address(arrays[place - i + direction], cell), weight]],
      constant,
    });
    const image = (): LinearValue => from(mirrored(lattice, i, [axis]));
    const wall = problem.boundaries[axis][side] as Wall;
    const velocity = vector((along) => (wall.velocity?.[along] ?? 0) / units.speed);
    if (place === i) return wall.slip ? image() : from(opposite[i], 1, 6 * weights[i] * numberOf(dot(c, velocity)));

    const temperature = wallTemperatureAt(problem, mesh, cell, axis, side);
    if (temperature === undefined) return image();
    const geq = heatEquilibrium(lattice, temperature, velocity).map(numberOf);
    return from(opposite[i], -1, geq[i] + geq[opposite[i]]);
  };
}
