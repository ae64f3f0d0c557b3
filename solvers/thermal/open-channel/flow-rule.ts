/**
 * Zou and He's rule on every kind of patch (Scott 2014, equations 13 to 16; Heubes 2010, 2.4 to 2.10). A wall or an inlet
 * gives the velocity, and a pressure side the density. At a corner both are needed: a wall's velocity overrules an
 * inlet's, and the density is a pressure side's or else the nearest fluid node's. Neither thesis has a rule for the outer
 * edge of a step. Here it is a corner whose density is what reached it, with the one missing population bounced back.
 */
import { add, type Expr, sum } from '../../kernel/expression.js';
import type { Populations } from '../../streaming/model.js';
import { stateOf, type ThermalSetup } from '../scheme.js';
import { seenFrom } from '../walls/on-nodes.js';
import { latticeWallVelocity } from '../walls/sides.js';
import { zouHe } from '../walls/zou-he.js';
import { inletVelocity } from './inlets.js';
import type { Patch } from './patches.js';

/** The populations at a convex corner, with the one that comes from the solid taken from its reverse. */
export function bouncedDiagonal({ lattice }: ThermalSetup, { inward }: Patch, set: readonly Expr[]): Expr[] {
  return lattice.velocities.map(
    (c, i) => set[c.every((part, axis) => part === inward[axis]) ? lattice.opposite[i] : i],
  );
}

function velocityOn(setup: ThermalSetup, { met, surfaces, onBody }: Patch): readonly Expr[] {
  const walls = met.filter(({ axis, side }) => setup.problem.boundaries[axis][side].kind === 'wall');
  if (onBody) return [0, 0, 0];
  if (walls.length === 0 && surfaces.some(({ boundary }) => boundary.kind === 'inlet')) return inletVelocity(setup);
  return latticeWallVelocity(setup, walls);
}

function densityOn(setup: ThermalSetup, patch: Patch, populations: Populations): Expr | undefined {
  const [pressure] = patch.surfaces.flatMap(({ boundary }) => (boundary.kind === 'pressure' ? boundary.pressure : []));
  if (pressure !== undefined) return 1 + (3 * pressure) / setup.units.pressure;
  if (patch.surfaces.length === 1) return undefined;
  if (patch.convex) return add(1, sum(bouncedDiagonal(setup, patch, populations[0])));
  return seenFrom(patch.inward)(stateOf(setup, populations).flow.density);
}

export function rebuildFlow(
  setup: ThermalSetup,
  patch: Patch,
  populations: Populations,
  acceleration: readonly Expr[],
): Expr[] {
  const [velocity, density] = [velocityOn(setup, patch), densityOn(setup, patch, populations)];
  return zouHe(setup, patch, populations[0], { velocity, density, acceleration });
}
