/** Papers on convection fix their time step by the free-fall speed, sqrt(g beta dT L), in lattice units. */

export const AIR_PRANDTL = 0.71;

/** The relaxation time of air at that speed, with `cells` across the gap. */
export function tauAtFreeFall(speed: number, cells: number, rayleigh: number): number {
  return 0.5 + 3 * speed * cells * Math.sqrt(AIR_PRANDTL / rayleigh);
}
