/** Chooses a thermal run's time step, coefficients and scales. */
import { AXES, type Vector } from '../../references/problem.js';
import { bodyForce } from '../body-force.js';
import { type Expr, load } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import {
  type LatticeUnits,
  type LiquidProblem,
  latticeUnits,
  referenceTemperature,
  type ScalingOptions,
} from '../lattice-units.js';
import type { Lattice } from '../lattices/lattice.js';
import { uniformMesh } from '../mesh.js';
import { type Heat, storedTemperature, type ThermalNode, type ThermalScheme, type ThermalSetup } from './scheme.js';

/** The array that holds a Background's temperature. */
export const NEUTRAL = 'background.temperature';

const NO_HEAT: Heat = { relaxation: 0, temperature: () => 0, equilibrium: () => [], collide: () => [] };

function latticeDiffusivity({ physics }: LiquidProblem, { speed, spacing }: LatticeUnits): number {
  return physics.kind === 'boussinesq' ? physics.diffusivity / (speed * spacing) : 0;
}

/** At a low Prandtl number it is heat, not momentum, that limits the time step. */
function thermalUnits(
  scheme: ThermalScheme,
  options: ScalingOptions,
  problem: LiquidProblem,
  resolution: number,
): LatticeUnits {
  const units = latticeUnits(problem, resolution, options);
  const room = scheme.heat.preferredDiffusivity / latticeDiffusivity(problem, units);
  const chosen = options.tau !== undefined || options.mach !== undefined || options.scaling === 'acoustic';
  return chosen || room >= 1
    ? units
    : latticeUnits(problem, resolution, { ...options, tau: 0.5 + room * (units.tau - 0.5) });
}

/** With no force. A diffusivity of 0 stands for an isothermal flow. */
export function thermalNode(scheme: ThermalScheme, lattice: Lattice, tau: number, diffusivity: number): ThermalNode {
  const flow = scheme.flow(tau);
  const rates = flow.collision.rates(1 / tau);
  const heat = diffusivity > 0 ? scheme.heat.at({ lattice, rates, diffusivity }) : NO_HEAT;
  return { lattice, rates, flow, heat, acceleration: () => [0, 0, 0] };
}

/** The acceleration of one stored degree. */
export function latticeBuoyancy({ problem, units, scale }: Pick<ThermalSetup, 'problem' | 'units' | 'scale'>): Vector {
  const [x, y, z] = problem.physics.kind === 'boussinesq' ? problem.physics.buoyancy : [0, 0, 0];
  const unit = scale.degree / units.acceleration;
  return [x * unit, y * unit, z * unit];
}

/** The scheme must have a lattice for the Problem's dimensions. */
export function thermalSetup(
  scheme: ThermalScheme,
  options: ScalingOptions,
  problem: LiquidProblem,
  resolution: number,
): ThermalSetup {
  const units = thermalUnits(scheme, options, problem, resolution);
  const diffusivity = latticeDiffusivity(problem, units);
  const [coldest, hottest] = problem.scales.temperature ?? [0, 1];
  const scale = { origin: scheme.origin?.(problem) ?? referenceTemperature(problem), degree: hottest - coldest || 1 };
  const background = scheme.background?.(problem);
  const neutral = background ? load(NEUTRAL) : storedTemperature({ scale }, referenceTemperature(problem));
  const [force, buoyancy] = [bodyForce(problem, units.acceleration), latticeBuoyancy({ problem, units, scale })];
  return {
    ...thermalNode(scheme, scheme.lattices[problem.domain.dimensions] as Lattice, units.tau, diffusivity),
    acceleration: (temperature): Expr[] =>
      AXES.map((axis) => formula`${force.acceleration[axis]} + ${buoyancy[axis]} * (${temperature} - ${neutral})`),
    problem,
    resolution,
    units,
    diffusivity,
    scale,
    background,
    mesh: uniformMesh(problem, resolution, scheme.walls.placement),
  };
}
