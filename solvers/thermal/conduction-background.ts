/**
 * Conduction between two plates that lie across gravity. Its buoyancy is a gradient, so a scheme may leave it out
 * (Shan 1997, equation 12): the fluid at rest then feels no force, and its density is uniform.
 */
import { AXES, type Boundary, type Problem } from '../../references/problem.js';
import type { Background } from './scheme.js';

const plate = (side: Boundary): number | undefined =>
  side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature : undefined;

export function conductionBackground({ physics, boundaries, domain }: Problem): Background | undefined {
  if (physics.kind !== 'boussinesq') return undefined;
  const [up, ...others] = AXES.filter((axis) => physics.buoyancy[axis] !== 0);
  if (up === undefined || others.length > 0) return undefined;
  const [low, high] = boundaries[up].map(plate);
  if (low === undefined || high === undefined) return undefined;
  const weight = physics.density * physics.buoyancy[up] * domain.size[up];
  const height = (point: readonly number[]): number => (point[up] - domain.origin[up]) / domain.size[up];
  return {
    temperature: (point) => low + (high - low) * height(point),
    pressure: (point) =>
      weight *
      ((low - physics.referenceTemperature) * (height(point) - 1 / 2) +
        ((high - low) * (height(point) ** 2 - 1 / 3)) / 2),
  };
}
