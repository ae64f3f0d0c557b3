/**
 * The paper's wall: half-way bounce-back, which passes no heat, after which the first node's temperature is reset to
 * T1 = T2 / 3 + 2 Twall / 3 (Eq. 13). A particle of speed 2 returns from the mirror image of the node that it would come from.
 */
import { HERE, load } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Gas } from '../gas.js';
import type { Setup } from '../multispeed/setup.js';
import { gasArrays, keptArray, populationArray, sourceOf, storedGas } from '../multispeed/stages.js';
import { type PlaneWall, rowOffset, shifted, type WallRule } from '../multispeed/wall.js';

function bounceBack({ scheme, particles }: Setup, wall: PlaneWall): Kernel {
  return wall.layers.flatMap(({ row, offset, arriving }) =>
    arriving.map((i) => {
      const c = particles.velocities[i];
      const source = sourceOf(scheme, 0, i, c);
      const mirror = rowOffset(wall, Math.abs(c[wall.axis]) - 1 - row);
      const value = load(populationArray(0, particles.opposite[i]), mirror);
      return { array: source.array, offset: shifted(offset, source.offset), value };
    }),
  );
}

/** Only the energy changes, so the other moments' departures make up for the change of their equilibria. */
function resetTemperature({ scheme, particles }: Setup, wall: PlaneWall): Kernel {
  const [first, second] = [0, 1].map((row) => storedGas(particles.dimensions, 0, rowOffset(wall, row)));
  const temperature = formula`(${second.temperature} + ${2 * wall.temperature}) / 3`;
  const nothing = particles.velocities.map(() => 0);
  const [before, after] = [first, { ...first, temperature }].map((gas: Gas) => scheme.keep(particles, nothing, gas));
  return [
    { array: gasArrays(0)[4], offset: HERE, value: temperature },
    ...after.map((now, index) => ({
      array: keptArray(0, index),
      offset: HERE,
      value: formula`${load(keptArray(0, index))} + (${now} - ${before[index]})`,
    })),
  ];
}

export const RESET_WALL: WallRule = {
  order: 1,
  moves: false,
  writes: 'arrivals',
  afterCollision: (setup, wall) => [bounceBack(setup, wall)],
  afterGathering: resetTemperature,
};
