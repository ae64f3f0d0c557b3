/**
 * Inamuro's counter-slip walls, on the nodes of a flat side. The populations from beyond the wall are shared out as in an
 * equilibrium, whose density, slip and temperature are those that give the node the wall's velocity and temperature.
 */
import { AXES } from '../../references/problem.js';
import { dot, type Expr, sum } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { fromBeyond, insulated, type NodeRule } from '../thermal/walls/on-nodes.js';
import { latticeWallVelocity, wallTemperature } from '../thermal/walls/sides.js';
import { zouHe } from '../thermal/walls/zou-he.js';

/** The weights of the directions that cross a side add up to 1/6, and their second moment along it to 1/18. */
const [PER_WEIGHT, PER_SLIP] = [6, 18];

export const counterSlip: NodeRule = (setup, region, [f, g]) => {
  const { velocities, weights } = setup.lattice;
  const missing = velocities.map((c) => fromBeyond(c, region).length > 0);
  const only = (wanted: boolean, populations: readonly Expr[]): Expr[] =>
    populations.map((population, i) => (missing[i] === wanted ? population : 0));

  const mirror = insulated(setup, region, g);
  const fixed = wallTemperature(setup, region.met);
  const lacking = formula`${PER_WEIGHT} * (${fixed ?? 0} - ${sum(only(false, g))})`;
  const heat =
    fixed === undefined ? mirror : g.map((known, i) => (missing[i] ? formula`${weights[i]} * ${lacking}` : known));

  // The wall's velocity fixes the mass and the momentum that must enter, whichever rule shares them out.
  const wall = {
    velocity: latticeWallVelocity(setup, region.met),
    acceleration: setup.acceleration(fixed ?? sum(mirror)),
  };
  const entering = only(true, zouHe(setup, region, f, wall));
  const slip = AXES.map((axis) =>
    region.inward[axis] === 0
      ? dot(
          velocities.map((c) => c[axis]),
          entering,
        )
      : 0,
  );
  const flow = velocities.map((c, i) =>
    missing[i] ? formula`${weights[i]} * (${PER_WEIGHT} * ${sum(entering)} + ${PER_SLIP} * ${dot(c, slip)})` : f[i],
  );
  return [flow, heat];
};
