/**
 * A wall of second order. Each ghost node mirrors the gas's velocity and temperature about the wall's, is in hydrostatic
 * balance with it, and copies its departure from equilibrium:
 *
 *   f*(ghost) = feq(ghost) + f*(image) - feq(image)
 *
 * The ghosts behind each cell are then corrected so that no mass crosses the wall.
 */
import { AXES, type Vector, vector } from '../../../references/problem.js';
import { dot, type Expr, HERE, load, multiply, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Kernel } from '../../kernel/kernel.js';
import { gasOf, shares } from './particles.js';
import { type Setup, typicalTau } from './setup.js';
import { accelerationAt, populationArray } from './stages.js';
import { emittedBy, type Layer, type PlaneWall, rowOffset, shifted, type WallRule } from './wall.js';

const ghostSite = ({ scheme }: Setup, { site }: Layer): number => scheme.sites.length - 1 - site;

/** On a body-centred grid a ghost's image lies midway between nodes, and takes their mean. */
function imageOf(setup: Setup, wall: PlaneWall, layer: Layer): Expr[] {
  const step = ghostSite(setup, layer) - layer.site;
  const beside = AXES.filter((axis) => step !== 0 && axis !== wall.axis && !setup.problem.domain.uniform[axis]).reduce(
    (offsets: Vector[], along) =>
      offsets.flatMap((offset) => [offset, vector((axis) => (axis === along ? step : offset[axis]))]),
    [HERE],
  );
  return setup.particles.velocities.map((_, i) =>
    multiply(
      1 / beside.length,
      sum(beside.map((offset) => load(populationArray(layer.site, i), shifted(layer.offset, offset)))),
    ),
  );
}

/**
 * Near tau = 1/2 nothing damps the moments beyond stress and heat flux, and in a steep gradient copying them is unstable.
 * At larger tau they make the wall more accurate. So they are faded in, and are whole from tau = 0.6.
 */
function copiedPart(setup: Setup, departure: Expr[]): Expr[] {
  const share = (10 * (typicalTau(setup) - 0.5)) ** 4;
  if (share >= 1 || !setup.scheme.hydrodynamicPart) return departure;
  return setup.scheme
    .hydrodynamicPart(setup.particles, departure)
    .map((part, i) => formula`${share} * ${departure[i]} + ${1 - share} * ${part}`);
}

/** It writes every population, needed or not: all layers then share one compiled kernel. */
function ghostKernel(setup: Setup, wall: PlaneWall, layer: Layer): Kernel {
  const { scheme, particles } = setup;
  const f = imageOf(setup, wall, layer);
  const image = gasOf(particles, f);
  const acceleration = accelerationAt(setup, layer.site, layer.offset);
  const temperature = formula`${2 * wall.temperature} - ${image.temperature}`;
  // Half the fall of ln p from the image to the ghost.
  const fall = multiply((wall.inward * layer.depth) / wall.temperature, acceleration[wall.axis]);
  const ghost = scheme.equilibrium(particles, {
    density: formula`${image.density} * ${image.temperature} * (1 - ${fall}) / (${temperature} * (1 + ${fall}))`,
    // After a collision the moments are half a step of force ahead, on both sides of the wall.
    velocity: image.velocity.map((u, axis) => formula`${2 * wall.velocity[axis]} + ${acceleration[axis]} - ${u}`),
    temperature,
  });
  const equilibrium = scheme.equilibrium(particles, image);
  const whole = f.map((population, i) => formula`${population} - ${equilibrium[i]}`);
  return copiedPart(setup, whole).map((part, i) => ({
    array: populationArray(ghostSite(setup, layer), i),
    offset: rowOffset(wall, -1 - layer.row),
    value: formula`${ghost[i]} + ${part}`,
  }));
}

function sealKernel(setup: Setup, wall: PlaneWall): Kernel {
  const [mass, emitted] = [shares(setup.particles, () => 1), emittedBy(setup, wall)];
  const links = wall.layers.flatMap((layer) =>
    layer.arriving.map((i) => ({
      i,
      entering: load(populationArray(ghostSite(setup, layer), i), rowOffset(wall, -1 - layer.row)),
      leaving: load(populationArray(layer.site, setup.particles.opposite[i]), layer.offset),
    })),
  );
  const leak = dot(
    links.map(({ i }) => mass[i]),
    links.map(({ entering, leaving }) => formula`${entering} - ${leaving}`),
  );
  const flux = links.reduce((total, { i }) => total + mass[i] * emitted[i], 0);
  return links.map(({ i, entering }) => ({
    array: entering.array,
    offset: entering.offset,
    value: formula`${entering} - ${emitted[i] / flux} * ${leak}`,
  }));
}

export const GHOST_WALL: WallRule = {
  order: 2,
  moves: true,
  writes: 'ghosts',
  afterCollision: (setup, wall) => [
    ...wall.layers.map((layer) => ghostKernel(setup, wall, layer)),
    sealKernel(setup, wall),
  ],
};
