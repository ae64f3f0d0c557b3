/**
 * The gas that stands for an incompressible fluid. Its temperature rises under refinement, so that the time step is
 * that of the isothermal schemes; compression and viscous heating are then errors of order Ma^2.
 */
import type { Boundary, IncompressiblePhysics, Problem } from '../../../references/problem.js';
import { latticeUnits } from '../../lattice-units.js';
import type { GasProblem } from '../survey.js';
import { SPACING } from './lattice.js';

export interface StandIn {
  readonly gas: GasProblem;
  /** The pressure that the incompressible Problem calls 0. */
  readonly ambientPressure: number;
  readonly scaling: 'diffusive' | 'acoustic';
}

const cooled = (side: Boundary): Boundary => (side.kind === 'wall' ? { ...side, temperature: 1 } : side);

export function lowMachGas(problem: Problem<IncompressiblePhysics>, resolution: number): StandIn {
  const { density, viscosity } = problem.physics;
  const { speed, scaling } = latticeUnits(problem, resolution, { scaling: 'auto', tau: undefined, mach: undefined });
  const gasConstant = (speed / SPACING) ** 2;
  const ambientPressure = density * gasConstant;
  const [x, y, z] = problem.boundaries.map(([low, high]) => [cooled(low), cooled(high)] as const);
  const gas: GasProblem = {
    ...problem,
    physics: { kind: 'gas', gamma: 2, gasConstant, transport: { viscosity: density * viscosity, prandtl: 1 } },
    boundaries: [x, y, z],
    scales: { ...problem.scales, temperature: [1, 1] },
    initial(point) {
      const state = problem.initial(point);
      const pressure = ambientPressure + (state.pressure ?? 0);
      return { ...state, pressure, density: density * Math.sqrt(pressure / ambientPressure) };
    },
  };
  return { gas, ambientPressure, scaling };
}
