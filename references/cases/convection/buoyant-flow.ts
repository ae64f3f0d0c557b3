/**
 * What the cases share. The buoyant ones' units are de Vahl Davis's: the gap, the diffusivity and the temperature difference
 * are 1, so the viscosity is Pr and the buoyancy Ra Pr, upwards along y. The hot wall is at T = 1 and the cold one at 0.
 */
import type { AccuracyGate, GateContext } from '../../case.js';
import { near } from '../../measures/gates.js';
import { type BoussinesqPhysics, PERIODIC, type Problem, type Sides } from '../../problem.js';

export const HOT_AND_COLD: Sides = [
  { kind: 'wall', temperature: 1 },
  { kind: 'wall', temperature: 0 },
];

export const PRANDTL = 'viscosity over thermal diffusivity';
export const RAYLEIGH = 'g beta dT L^3 over viscosity and diffusivity';

/** Laminar convection reaches about this share of the free-fall speed, sqrt(g beta dT L). */
const PEAK_SPEED = 0.25;

/** A fluid of unit density that carries its temperature and feels no buoyancy. */
export function passiveFluid(viscosity: number, diffusivity: number, referenceTemperature: number): BoussinesqPhysics {
  return { kind: 'boussinesq', density: 1, viscosity, diffusivity, buoyancy: [0, 0, 0], referenceTemperature };
}

export function buoyantFluid(rayleigh: number, prandtl: number): Pick<Problem, 'physics' | 'scales'> {
  return {
    physics: { ...passiveFluid(prandtl, 1, 0.5), buoyancy: [0, rayleigh * prandtl, 0] },
    scales: { speed: PEAK_SPEED * Math.sqrt(rayleigh * prandtl), temperature: [0, 1] },
  };
}

export interface HeatedLayer {
  readonly rayleigh: number;
  readonly prandtl: number;
  /** The width over the depth. */
  readonly aspect: number;
  /** The first disturbance of the temperature is seed cos(k x) sin(pi y). */
  readonly seed: number;
  readonly wavenumber: number;
}

/** A periodic layer heated from below: conduction at rest under its hydrostatic pressure, and a seed for the rolls. */
export function heatedLayer({ rayleigh, prandtl, aspect, seed, wavenumber }: HeatedLayer): Omit<Problem, 'schedule'> {
  return {
    ...buoyantFluid(rayleigh, prandtl),
    domain: { dimensions: 2, origin: [0, 0, 0], size: [aspect, 1, 1], unitLength: 1, uniform: [false, false, true] },
    boundaries: [PERIODIC, HOT_AND_COLD, PERIODIC],
    initial: ([x, y]) => ({
      temperature: 1 - y + seed * Math.cos(wavenumber * x) * Math.sin(Math.PI * y),
      pressure: rayleigh * prandtl * ((y * (1 - y)) / 2 - 1 / 12),
    }),
  };
}

/**
 * The error allowed in each kind of figure, over (h / delta)^p. A mean flux gets the sum of the coefficients of central
 * differences, 1/12 for diffusion and 1/6 for advection. A peak is one point inside the layer, and gets twice that.
 */
const COEFFICIENTS = { flux: 1 / 4, peak: 1 / 2 };
/** However coarse the grid, a figure that is further out than this is not a solution. */
const LARGEST_BUDGET = 0.1;
/** Ma^2 / 4 at the customary Mach number of 0.1, for a solver that does not report its own. No refinement removes it. */
const LEAST_BUDGET = 0.0025;

export interface Figure {
  readonly metric: string;
  readonly kind: keyof typeof COEFFICIENTS;
  readonly value: number;
  /** Relative. */
  readonly uncertainty: number;
}

/** Convection runs in layers of thickness delta = Ra^-1/4, which set the truncation error. */
export function withinLayerBudget(figure: Figure, rayleigh: number, context: GateContext): AccuracyGate {
  const { metric, kind, value, uncertainty } = figure;
  const { spacing, order, mach = 0 } = context;
  const truncation = COEFFICIENTS[kind] * (spacing * rayleigh ** 0.25) ** order + mach ** 2;
  const budget = Math.min(LARGEST_BUDGET, Math.max(LEAST_BUDGET, truncation));
  return near(
    metric,
    value,
    budget + uncertainty,
    `the reference's uncertainty, ${uncertainty}, plus ${COEFFICIENTS[kind]} (h / delta)^${order} + Ma^2 for layers of thickness delta = Ra^-1/4, kept between ${LEAST_BUDGET} and ${LARGEST_BUDGET}`,
  );
}

/** The three measures of one Nusselt number. */
export function nusseltFigures(value: number, uncertainty: number, { metrics }: GateContext): Figure[] {
  const names = ['nusselt', 'wallNusselt', ...('linkNusselt' in metrics ? ['linkNusselt'] : [])];
  return names.map((metric) => ({ metric, kind: 'flux', value, uncertainty }));
}
