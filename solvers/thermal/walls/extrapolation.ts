/**
 * Non-equilibrium extrapolation (Azwadi 2007, equation 4.4): g(wall) = geq(wall) + g(fluid) - geq(fluid), from the nearest
 * fluid node. An insulated wall mirrors heat instead: extrapolation would give it that node's flux, and lose an order.
 * The flow follows Zou and He's rule on a face (equation 4.3), or is extrapolated too, with the fluid node's density.
 */
import type { Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { type Split, whole } from '../../streaming/flow/split.js';
import { stateOf } from '../scheme.js';
import { insulated, type NodeRule, seenFrom } from './on-nodes.js';
import { latticeWallVelocity, wallTemperature } from './sides.js';
import { LOWEST_ZOU_HE_TAU, zouHe } from './zou-he.js';

/** The flow's rule on a face. Edges and corners are always extrapolated. */
export type FaceRule = 'auto' | 'zou-he' | 'extrapolation';

export const extrapolation =
  (faces: FaceRule): NodeRule =>
  (setup, region, populations) => {
    const { lattice, flow, heat } = setup;
    const [[f, g], here, inFluid] = [populations, stateOf(setup, populations), seenFrom(region.inward)];
    const extrapolate = (set: readonly Expr[], atWall: Split[], own: Split[]): Expr[] =>
      set.map((value, i) => formula`${whole(atWall[i])} + ${inFluid(formula`${value} - ${whole(own[i])}`)}`);

    const [fixed, mirror] = [wallTemperature(setup, region.met), insulated(setup, region, g)];
    const [excess, density] = [here.flow.excess, here.flow.density].map(inFluid);
    const velocity = latticeWallVelocity(setup, region.met);
    const acceleration = setup.acceleration(fixed ?? heat.temperature(mirror, density));
    const rebuilt =
      region.met.length === 1 && (faces === 'auto' ? setup.units.tau >= LOWEST_ZOU_HE_TAU : faces === 'zou-he')
        ? zouHe(setup, region, f, { velocity, acceleration })
        : extrapolate(
            f,
            flow.equilibrium(lattice, { excess, density, velocity }),
            flow.equilibrium(lattice, here.flow),
          );
    if (!g) return [rebuilt];
    if (fixed === undefined) return [rebuilt, mirror];
    const wall = {
      flow: { ...flow.moments(lattice, rebuilt, acceleration), velocity },
      acceleration,
      temperature: fixed,
    };
    return [rebuilt, extrapolate(g, heat.equilibrium(wall), heat.equilibrium(here))];
  };
