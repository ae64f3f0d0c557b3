/**
 * Walls half a cell beyond the last nodes. The flow bounces back. At a fixed temperature heat bounces back negated,
 * g_i = 2 geq_even(T_wall) - g*_reverse; at an insulated wall it is mirrored, which keeps its flux along the wall.
 */
import { AXES, COORDINATES, type Vector, vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import { forEachNode, interior, nodeCount } from '../../kernel/grid.js';
import { mirrored } from '../../lattices/lattice.js';
import { pointAt } from '../../mesh.js';
import { incomingSlot } from '../../streaming/in-place.js';
import type { CutLink, LinkRule, PopulationSet } from '../../streaming/model.js';
import { type Attachment, setsOf, type ThermalSetup, type Walls } from '../scheme.js';
import { latticeWallVelocity, wallTemperature } from './sides.js';

/** Twice the even equilibrium where a link meets the wall; `undefined` if the wall is insulated there. */
function wallHeat(setup: ThermalSetup, { lattice }: PopulationSet): (link: CutLink) => number | undefined {
  const shares = new Map<string, number[]>();
  const sharesAt = (velocity: Vector): number[] => {
    const state = { flow: { excess: 0, density: 1, velocity }, acceleration: [0, 0, 0], temperature: 1 };
    const known = shares.get(velocity.join()) ?? setup.heat.equilibrium(state).map(({ even }) => numberOf(even));
    shares.set(velocity.join(), known);
    return known;
  };
  return ({ node, direction, crossed }) => {
    const centre = pointAt(setup.mesh, node);
    const point = vector((axis) => centre[axis] - (lattice.velocities[direction][axis] * setup.units.spacing) / 2);
    const temperature = wallTemperature(setup, crossed, point);
    return temperature === undefined
      ? undefined
      : 2 * temperature * sharesAt(latticeWallVelocity(setup, crossed))[direction];
  };
}

function heatLinks(setup: ThermalSetup, set: PopulationSet): LinkRule {
  const [{ lattice }, heatAt] = [set, wallHeat(setup, set)];
  return (link, outgoing) => {
    const { node, direction, crossed } = link;
    const constant = heatAt(link);
    if (constant !== undefined) return { terms: [[outgoing(lattice.opposite[direction], node), -1]], constant };
    const normals = crossed.map(({ axis }) => axis);
    const source = vector((axis) => node[axis] - (normals.includes(axis) ? 0 : lattice.velocities[direction][axis]));
    return { terms: [[outgoing(mirrored(lattice, direction, normals), source), 1]], constant: 0 };
  };
}

/** `heatFluxX` and so on: the mean of g_i - g*_reverse over the low wall of each axis, if it is solid and not insulated. */
function linkFluxes(setup: ThermalSetup, set: PopulationSet): Attachment['quantities'] {
  const heatAt = wallHeat(setup, set);
  const heated = AXES.filter((axis) => {
    const [low] = setup.problem.boundaries[axis];
    return low.kind === 'wall' && low.temperature !== undefined && !low.velocity?.[axis];
  });
  return (machine, parity) => {
    const fluxes = heated.map((axis) => {
      const { from, to } = interior(machine.grid);
      const layer = vector((along) => (along === axis ? 1 : to[along]));
      let total = 0;
      set.lattice.velocities.forEach((c, direction) => {
        if (c[axis] <= 0) return;
        forEachNode({ from, to: layer }, (node) => {
          const constant = heatAt({ node, direction, crossed: [{ axis, side: 0 }] });
          const arrived = machine.data[machine.address(incomingSlot(set, direction, parity), node)];
          if (constant !== undefined) total += 2 * arrived - constant;
        });
      });
      const flux = (total / nodeCount({ counts: layer })) * setup.scale.degree * setup.units.speed;
      return [`heatFlux${COORDINATES[axis].toUpperCase()}`, flux];
    });
    return Object.fromEntries(fluxes);
  };
}

export const halfWayWalls: Walls = {
  placement: 'cell',
  features: [
    'wall',
    'moving-wall',
    'porous-wall',
    'isothermal-wall',
    'adiabatic-wall',
    'patterned-wall',
    'corners',
    'force',
    'varying-force',
    'unsteady-force',
  ],
  attach(setup) {
    const flow = setup.flow.wall(setup.lattice, setup.problem, setup.units);
    const [, heat] = setsOf(setup);
    return heat ? { links: [flow, heatLinks(setup, heat)], quantities: linkFluxes(setup, heat) } : { links: [flow] };
  },
};
