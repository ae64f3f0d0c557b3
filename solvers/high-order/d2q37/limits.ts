/** What the scheme cannot do right. */
import { hasWalls, type Problem } from '../../../references/problem.js';
import { type Capabilities, type Feature, featuresOf, withinCapabilities } from '../../features.js';
import { fitsSquareCells, hasCellsBetween } from '../../mesh.js';
import { allOf } from '../../solver.js';
import { ROWS, type WallTreatment } from './boundaries/wall.js';
import type { GasSetup } from './setup.js';

const FORCES: Feature[] = ['force', 'varying-force', 'unsteady-force'];
const WALLS_ON_NODES: Feature[] = ['wall', 'moving-wall', 'isothermal-wall'];
const ALL_BOUNDARIES: Feature[] = [...WALLS_ON_NODES, 'slip-wall', 'adiabatic-wall', 'open', 'corners'];

/** The widest range that has been verified. Fast particles' equilibria are already negative below 0.6 of the mean. */
const LARGEST_TEMPERATURE_RATIO = 3;
/** Over the adiabatic sound speed: the Hermite series is an expansion about rest. */
const LARGEST_MACH = 0.6;

export const machOf = ({ problem, units }: GasSetup): number => problem.scales.speed / (Math.SQRT2 * units.speed);

function rightGas(problem: Problem): true | string {
  const { physics, schedule } = problem;
  if (physics.kind !== 'gas')
    return (
      schedule.kind !== 'steady' ||
      hasWalls(problem) ||
      'with no wall to take up its viscous heat, the gas never becomes steady'
    );
  if (Math.abs(physics.gamma - 2) > 1e-12) return `its gas has gamma = 2, not ${Number(physics.gamma.toPrecision(4))}`;
  const prandtl = physics.transport?.prandtl ?? 1;
  return prandtl === 1 || `its gas has a Prandtl number of 1, not ${prandtl}`;
}

export function fitsLattice(problem: Problem, resolution: number, { rowsBehind }: WallTreatment): true | string {
  const capabilities: Capabilities = {
    physics: ['gas', 'incompressible'],
    features: [...FORCES, ...(rowsBehind ? WALLS_ON_NODES : ALL_BOUNDARIES)],
  };
  return allOf(
    () => withinCapabilities(problem, capabilities),
    () => {
      const features = featuresOf(problem);
      return !(features.has('corners') && features.has('open')) || 'its corners must join two walls';
    },
    () => rightGas(problem),
    () => fitsSquareCells(problem.domain, resolution),
    () => hasCellsBetween(problem, resolution, ROWS.length),
  );
}

export function withinRange(setup: GasSetup): true | string {
  const ratio = setup.temperatures[1] / setup.temperatures[0];
  if (ratio > LARGEST_TEMPERATURE_RATIO * (1 + 1e-9))
    return `the temperature spans a factor of ${ratio.toPrecision(3)}, and its equilibrium holds over ${LARGEST_TEMPERATURE_RATIO}`;
  const mach = machOf(setup);
  return (
    mach <= LARGEST_MACH || `the flow reaches Mach ${mach.toPrecision(2)}, and its equilibrium holds to ${LARGEST_MACH}`
  );
}
