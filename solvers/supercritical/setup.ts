/** Chooses a supercritical run's time step, and poses it to the thermal scheme. */
import type { Problem, SupercriticalPhysics } from '../../references/problem.js';
import type { LiquidProblem } from '../lattice-units.js';
import type { ThermalScheme, ThermalSetup } from '../thermal/scheme.js';
import { thermalSetup } from '../thermal/setup.js';
import type { Coupling } from './coupling.js';
import { responseOf } from './fluid.js';

export type SupercriticalProblem = Problem<SupercriticalPhysics>;

/** Limits of the automatic time step, in lattice units. Sound at about one cell a step is unstable. */
const LARGEST = { soundSpeed: 0.8, viscosity: 1 / 6 };

export interface SupercriticalSetup {
  /** Without the coupling. */
  readonly thermal: ThermalSetup;
  readonly coupling: Coupling;
  /** In cells for each step. */
  readonly soundSpeed: number;
}

/**
 * The work of compression is explicit, so it takes c^2 A dt / 2 from the damping of sound, 2 nu + A D, where
 * A = 1 - 1 / gamma. This step leaves half of that damping; at twice this step, long waves grow.
 */
function dampingLimit(fluid: SupercriticalPhysics): number {
  const { soundSpeed, stiffness } = responseOf(fluid);
  const share = 1 - stiffness / soundSpeed ** 2;
  return share > 0
    ? (2 * fluid.viscosity + share * fluid.diffusivity) / (share * soundSpeed ** 2)
    : Number.POSITIVE_INFINITY;
}

export function supercriticalSetup(
  scheme: ThermalScheme,
  chosenTau: number | undefined,
  problem: SupercriticalProblem,
  resolution: number,
): SupercriticalSetup {
  const { physics: fluid, domain } = problem;
  const spacing = domain.unitLength / resolution;
  const { soundSpeed } = responseOf(fluid);
  const acoustic = Math.min((LARGEST.soundSpeed * spacing) / soundSpeed, dampingLimit(fluid));
  const diffusive =
    spacing ** 2 * Math.min(LARGEST.viscosity / fluid.viscosity, scheme.heat.preferredDiffusivity / fluid.diffusivity);
  const tau = chosenTau ?? 0.5 + (3 * fluid.viscosity * Math.min(acoustic, diffusive)) / spacing ** 2;
  const liquid: LiquidProblem = { ...problem, physics: { ...fluid, kind: 'boussinesq' } };
  const thermal = thermalSetup(scheme, { scaling: 'diffusive', tau, mach: undefined }, liquid, resolution);
  const { units, scale, diffusivity } = thermal;
  // The thermal scheme takes its first density from the pressure, by the lattice's own p = rho / 3.
  const initial: Problem['initial'] = (point) => {
    const { density = fluid.density, ...state } = problem.initial(point);
    return { ...state, pressure: ((density / fluid.density - 1) * units.pressure) / 3 };
  };
  const scaling = chosenTau === undefined && acoustic < diffusive ? 'acoustic' : 'diffusive';
  return {
    // Sound is physical here, so there is no artificial Mach number.
    thermal: { ...thermal, problem: { ...liquid, initial }, units: { ...units, scaling, mach: undefined } },
    coupling: { fluid, scale, diffusivity, pressureUnit: units.pressure },
    soundSpeed: soundSpeed / units.speed,
  };
}
