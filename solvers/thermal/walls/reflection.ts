/**
 * Shan's walls (1997, section II C). What leaves a wall is what reached it, reflected about the wall's equilibrium:
 * reversed for the flow, and mirrored and negated for heat. The density is the one that what arrived implies.
 * The paper has resting plates at fixed temperatures. Here an insulated wall is a plain mirror, and the equilibrium
 * may move and feel a force; neither changes the rule on the paper's plates.
 */
import { add, type Expr, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { type Lattice, mirrored } from '../../lattices/lattice.js';
import { whole } from '../../streaming/flow/split.js';
import type { ThermalSetup, ThermalState } from '../scheme.js';
import { fromBeyond, insulated, type NodeRule, type Region } from './on-nodes.js';
import { latticeWallVelocity, temperatureOf, wallTemperature } from './sides.js';

function reflectFlow({ lattice, flow }: ThermalSetup, region: Region, f: readonly Expr[], wall: ThermalState): Expr[] {
  const { velocities, opposite, weights } = lattice;
  const source = flow.force(lattice, wall.flow, wall.acceleration);
  // The populations of unit density that show the wall's velocity, less their weights.
  const unit = flow
    .equilibrium(lattice, wall.flow)
    .map((part, i) => formula`${whole(part)} - 0.5 * ${whole(source[i])}`);
  const missing = velocities.map((c) => fromBeyond(c, region).length > 0);
  const arrived = [...f.keys()].filter((i) => !missing[i] && missing[opposite[i]]);
  const excess = formula`${sum(arrived.map((i) => subtract(f[i], unit[i])))} / ${sum(arrived.map((i) => add(unit[i], weights[i])))}`;
  const settled = unit.map((part, i) => formula`${part} + ${excess} * (${part} + ${weights[i]})`);
  return opposite.map((reverse, i) => {
    if (arrived.includes(i)) return f[i];
    return arrived.includes(reverse) ? formula`${settled[i]} + (${f[reverse]} - ${settled[reverse]})` : settled[i];
  });
}

function reflectHeat(
  setup: ThermalSetup,
  lattice: Lattice,
  region: Region,
  g: readonly Expr[],
  wall: ThermalState,
): Expr[] {
  const fixed = region.met.filter((side) => temperatureOf(setup, side) !== undefined).map(({ axis }) => axis);
  const settled = setup.heat.equilibrium(wall).map(whole);
  return lattice.velocities.map((c, i) => {
    if (fixed.some((axis) => c[axis] === 0)) return settled[i];
    const axes = fromBeyond(c, region);
    const image = mirrored(lattice, i, axes);
    if (image === i) return g[i];
    const sign = (-1) ** axes.filter((axis) => fixed.includes(axis)).length;
    return formula`${settled[i]} + ${sign} * (${g[image]} - ${settled[image]})`;
  });
}

export const reflection: NodeRule = (setup, region, [f, g]) => {
  const { lattice } = setup.heat;
  const mirror = insulated(setup, region, g);
  const fixed = wallTemperature(setup, region.met);
  const temperature = fixed ?? setup.heat.temperature(mirror, 1);
  const wall = {
    flow: { excess: 0, density: 1, velocity: latticeWallVelocity(setup, region.met) },
    acceleration: setup.acceleration(temperature),
    temperature,
  };
  const flow = reflectFlow(setup, region, f, wall);
  if (!lattice) return [flow];
  return [flow, fixed === undefined ? mirror : reflectHeat(setup, lattice, region, g, wall)];
};
