/** A step as two kernels for each node of a cell: the collision, and the gathering of what then streams in. */
import { type Vector, vector } from '../../../references/problem.js';
import { type Expr, HERE, type Load, load } from '../../kernel/expression.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Gas } from '../gas.js';
import { gasOf, gasOfList, listOf } from './particles.js';
import type { MultispeedScheme } from './scheme.js';
import type { Setup } from './setup.js';

type Stepping = Pick<Setup, 'scheme' | 'particles' | 'tau'>;

const GAS = ['density', 'ux', 'uy', 'uz', 'temperature'];

/** Populations are stored as they leave a collision. */
export const populationArray = (site: number, direction: number): string => `f${direction}.${site}`;
export const keptArray = (site: number, index: number): string => `kept${index}.${site}`;
export const gasArrays = (site: number): string[] => GAS.map((name) => `${name}.${site}`);
export const accelerationArray = (site: number, axis: number): string => `acceleration${axis}.${site}`;

export function storedGas(dimensions: 2 | 3, site: number, offset: Vector = HERE): Gas {
  const list: Expr[] = gasArrays(site).map((array) => load(array, offset));
  return gasOfList(dimensions === 2 ? list.with(3, 0) : list);
}

/** Where a particle that arrives at a site has come from. A velocity in half cells changes the site. */
export function sourceOf({ sites }: MultispeedScheme, site: number, direction: number, c: Vector): Load {
  const from = sites.findIndex((place) => Number.isInteger(sites[site] - c[0] - place));
  return load(
    populationArray(from, direction),
    vector((axis) => sites[site] - c[axis] - sites[from]),
  );
}

export function gatherKernel({ scheme, particles }: Stepping, site: number, arriving: readonly Expr[]): Kernel {
  const gas = gasOf(particles, arriving);
  const names = gasArrays(site);
  return [
    ...listOf(gas).flatMap((value, index) => (value === 0 ? [] : { array: names[index], offset: HERE, value })),
    ...scheme
      .keep(particles, arriving, gas)
      .map((value, index) => ({ array: keptArray(site, index), offset: HERE, value })),
  ];
}

export function collideKernel(
  { scheme, particles, tau }: Stepping,
  site: number,
  acceleration: readonly Expr[],
): Kernel {
  const gas = storedGas(particles.dimensions, site);
  const kept = (index: number, offset?: Vector): Expr => load(keptArray(site, index), offset);
  const f = scheme.collide({ particles, gas, kept, tau: tau(gas), acceleration });
  // Reverse directions are written together, since they share most terms.
  return [...new Set(particles.opposite.flatMap((reverse, direction) => [direction, reverse]))].map((direction) => ({
    array: populationArray(site, direction),
    offset: HERE,
    value: f[direction],
  }));
}

/** The force on the nodes of a site, in lattice units. */
export function accelerationAt({ problem, speed, timeStep }: Setup, site: number, offset: Vector = HERE): Expr[] {
  const given = problem.force?.acceleration ?? HERE;
  return HERE.map((_, axis) => {
    if (axis >= problem.domain.dimensions) return 0;
    return typeof given === 'function' ? load(accelerationArray(site, axis), offset) : (given[axis] * timeStep) / speed;
  });
}
