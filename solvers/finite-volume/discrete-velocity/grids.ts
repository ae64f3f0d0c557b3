/** Grids that crowd their cells towards the walls. Shrestha (2015), equations 4.25 (corrected) to 4.27. */
import { AXES, type Axis, type Problem } from '../../../references/problem.js';
import type { LiquidProblem } from '../../lattice-units.js';
import { cellCounts, type Mesh, meshOfFaces } from '../../mesh.js';

/** The place of a face, from its number; both run from -1 at one wall to 1 at the other. */
export type Stretching = (number: number) => number;

export const GRIDS = {
  uniform: () => undefined,
  chebyshev: () => (s) => Math.sin((Math.PI / 2) * s),
  tanh:
    (strength = 0.98) =>
    (s) =>
      Math.tanh(s * Math.atanh(strength)) / strength,
  sinh:
    (strength = 6.5) =>
    (s) =>
      Math.sign(s) * (1 - Math.sinh((strength / 2) * (1 - Math.abs(s))) / Math.sinh(strength / 2)),
} as const satisfies Record<string, (strength?: number) => Stretching | undefined>;

/**
 * A flux's own damping grows with the cell Reynolds number, and thickens boundary layers that a streaming scheme
 * resolves on the same grid. This stretch makes the cells at the walls 0.63 of the mean, and those in the middle 1.24.
 */
export const THIN_LAYERS = { reynolds: 200, stretch: 0.7 };

/** (L / delta)^2 for layers of thickness delta: the Reynolds number, or the square root of the Rayleigh number. */
function layerReynolds({ scales, domain: { unitLength }, physics }: LiquidProblem): number {
  const reynolds = scales.parallel ? 0 : (scales.speed * unitLength) / physics.viscosity;
  if (physics.kind !== 'boussinesq') return reynolds;
  const [coldest, hottest] = scales.temperature ?? [0, 0];
  const buoyancy = Math.hypot(...physics.buoyancy) * (hottest - coldest);
  return Math.max(reynolds, Math.sqrt((buoyancy * unitLength ** 3) / (physics.viscosity * physics.diffusivity)));
}

/** It follows from the Problem alone, so that all levels of a refinement have the same kind of grid. */
export function automaticStretching(problem: LiquidProblem): Stretching | undefined {
  return layerReynolds(problem) > THIN_LAYERS.reynolds ? GRIDS.tanh(THIN_LAYERS.stretch) : undefined;
}

/** Periodic axes stay uniform. */
export function stretchedAxes({ boundaries }: Problem, stretching?: Stretching): Axis[] {
  return stretching ? AXES.filter((axis) => boundaries[axis][0].kind !== 'periodic') : [];
}

/** Gives the position of a face from its axis and index. Cells need not be square, so any resolution fills the domain. */
export function faceLocator(
  problem: Problem,
  resolution: number,
  stretching?: Stretching,
): (axis: Axis, index: number) => number {
  const { origin, size } = problem.domain;
  const [counts, stretched] = [cellCounts(problem.domain, resolution), stretchedAxes(problem, stretching)];
  return (axis, index) => {
    const number = (2 * index - counts[axis]) / counts[axis];
    const place = stretching && stretched.includes(axis) ? stretching(number) : number;
    return origin[axis] + (size[axis] * (1 + place)) / 2;
  };
}

export function stretchedMesh(problem: Problem, resolution: number, stretching?: Stretching): Mesh {
  const faceAt = faceLocator(problem, resolution, stretching);
  const counts = cellCounts(problem.domain, resolution);
  const [x, y, z] = AXES.map((axis) =>
    Float64Array.from({ length: counts[axis] + 1 }, (_, index) => faceAt(axis, index)),
  );
  return meshOfFaces(problem.domain.dimensions, [x, y, z]);
}
