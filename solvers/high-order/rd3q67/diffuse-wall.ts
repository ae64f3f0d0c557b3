/**
 * The paper's diffuse wall (Eq. 64). For each half of the grid, what comes back is the wall's equilibrium times
 *
 *   K = sum f_out |cn| / sum feq_out |cn|
 *
 * and each node's rest population makes up the difference in mass. The gas slips, and its temperature jumps.
 */
import { dot, load } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Kernel } from '../../kernel/kernel.js';
import { shares, squared } from '../multispeed/particles.js';
import type { Setup } from '../multispeed/setup.js';
import { populationArray, sourceOf } from '../multispeed/stages.js';
import { emittedBy, type PlaneWall, shifted, type WallRule } from '../multispeed/wall.js';

function diffuseKernel(setup: Setup, wall: PlaneWall, site: number): Kernel {
  const { scheme, particles } = setup;
  const { velocities, opposite } = particles;
  const [mass, flux] = [shares(particles, () => 1), shares(particles, (c) => Math.abs(c[wall.axis]))];
  const emitted = emittedBy(setup, wall);
  const layers = wall.layers
    .filter((layer) => layer.site === site)
    .map((layer) => ({
      ...layer,
      leaving: layer.arriving.map((i) => load(populationArray(site, opposite[i]), layer.offset)),
    }));
  const directions = layers.flatMap(({ arriving }) => arriving);
  const unit = directions.reduce((total, i) => total + flux[i] * emitted[opposite[i]], 0);
  const density = dot(
    directions.map((i) => flux[i] / unit),
    layers.flatMap(({ leaving }) => leaving),
  );
  const rest = populationArray(
    site,
    velocities.findIndex((c) => squared(c) === 0),
  );
  return layers.flatMap(({ offset, arriving, leaving }) => {
    const returned = arriving.map((i) => formula`${emitted[i]} * ${density}`);
    const lost = dot(
      arriving.map((i) => mass[i]),
      leaving.map((population, link) => formula`${population} - ${returned[link]}`),
    );
    return [
      ...arriving.map((i, link) => {
        const source = sourceOf(scheme, site, i, velocities[i]);
        return { array: source.array, offset: shifted(offset, source.offset), value: returned[link] };
      }),
      { array: rest, offset, value: formula`${load(rest, offset)} + ${lost}` },
    ];
  });
}

export const DIFFUSE_WALL: WallRule = {
  order: 1,
  moves: true,
  writes: 'arrivals',
  afterCollision: (setup, wall) => setup.scheme.sites.map((_, site) => diffuseKernel(setup, wall, site)),
};
