import type { Problem } from '../../references/problem.js';

/**
 * True, or why a transient would decay by the flux's own damping rather than by its viscosity.
 * The flux damps a wave of wavenumber k like `coefficient` (k h)^2 times the true viscosity.
 */
export function outweighsDamping(
  { schedule, scales }: Problem,
  resolution: number,
  coefficient: number,
): true | string {
  if (schedule.kind === 'steady' || scales.parallel) return true;
  const excess = coefficient * ((2 * Math.PI) / resolution) ** 2;
  return (
    excess <= 1 ||
    `the damping of its flux outweighs the viscosity ${excess.toPrecision(2)} times on the longest wave; refine`
  );
}
