import type { Problem } from '../../references/problem.js';

/**
 * True, or why a transient would decay by the flux's own damping rather than by its viscosity.
 * The flux damps a wave of wavenumber k like `coefficient` (k h)^2 times the true viscosity.
 */
export function outweighsDamping(
  { schedule, scales, domain }: Problem,
  resolution: number,
  coefficient: number,
): true | string {
  if (schedule.kind === 'steady' || scales.parallel) return true;
  const radians = scales.wavenumber ? scales.wavenumber * domain.unitLength : 2 * Math.PI;
  const excess = coefficient * (radians / resolution) ** 2;
  return (
    excess <= 1 ||
    `the damping of its flux outweighs the viscosity ${excess.toPrecision(2)} times on the ${scales.wavenumber ? 'main' : 'longest'} wave; refine`
  );
}
