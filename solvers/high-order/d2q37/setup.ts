/** Where a Problem meets this lattice's units. The particle speeds follow the temperature, and so fix the time step. */
import { type GasPhysics, type Problem, type State, type Vector, vector } from '../../../references/problem.js';
import { SPACING } from './lattice.js';
import type { Viscosity } from './relaxation.js';

export type GasProblem = Problem<GasPhysics>;

/** One lattice unit of each quantity, in the Problem's units. */
export interface GasUnits {
  readonly spacing: number;
  readonly timeStep: number;
  readonly speed: number;
  readonly acceleration: number;
  readonly temperature: number;
  readonly density: number;
  readonly pressure: number;
}

export interface GasSetup {
  readonly problem: GasProblem;
  readonly resolution: number;
  readonly units: GasUnits;
  readonly viscosity: Viscosity;
  /** The lowest and highest temperature to expect, in lattice units. */
  readonly temperatures: readonly [number, number];
}

/** With fewer steps, ending exactly on time would move the reference temperature by more than a tenth. */
const FEWEST_STEPS_TO_FIT = 10;
/** tau - 1/2 for the Euler equations, times the resolution: a viscosity of order h^2 that damps the shortest waves. */
const RESIDUAL_VISCOSITY = 0.5;
const PROBES = 17;

export const temperatureOf = ({ gasConstant }: GasPhysics, { density = 1, pressure = 1 }: State): number =>
  pressure / (density * gasConstant);

/** The first state along the domain's diagonal. */
function probe({ domain, initial }: GasProblem): State[] {
  const at = (share: number): Vector =>
    vector((axis) => (axis < 2 ? domain.origin[axis] + share * domain.size[axis] : 0));
  return Array.from({ length: PROBES }, (_, index) => initial(at((index + 0.5) / PROBES)));
}

function timeStepNear({ schedule }: GasProblem, wanted: number): number {
  if (schedule.kind === 'steady') return wanted;
  const steps = Math.round(schedule.endTime / wanted);
  return steps < FEWEST_STEPS_TO_FIT ? wanted : schedule.endTime / steps;
}

function viscosityOf({ transport }: GasPhysics, { pressure, timeStep }: GasUnits, resolution: number): Viscosity {
  if (!transport) return { law: 'artificial', value: RESIDUAL_VISCOSITY / resolution };
  const { viscosity, referencePressure } = transport;
  return {
    law: referencePressure === undefined ? 'constant' : 'proportional',
    value: viscosity / ((referencePressure ?? pressure) * timeStep),
  };
}

/** The reference temperature lies in the middle of the Problem's range, where the scheme is most stable. */
export function gasSetup(problem: GasProblem, resolution: number): GasSetup {
  const { physics, domain, scales, boundaries } = problem;
  const states = probe(problem);
  const expected = scales.temperature ?? [
    ...states.map((state) => temperatureOf(physics, state)),
    ...boundaries
      .flat()
      .flatMap((side) => (side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature : [])),
  ];
  const [coldest, hottest] = [Math.min(...expected), Math.max(...expected)];
  const spacing = domain.unitLength / resolution;
  const timeStep = timeStepNear(
    problem,
    spacing / (SPACING * Math.sqrt((physics.gasConstant * (coldest + hottest)) / 2)),
  );
  const speed = spacing / (SPACING * timeStep);
  const temperature = speed ** 2 / physics.gasConstant;
  const density = states.reduce((total, state) => total + (state.density ?? 1), 0) / PROBES;
  const units = {
    spacing,
    timeStep,
    speed,
    acceleration: speed / timeStep,
    temperature,
    density,
    pressure: density * speed ** 2,
  };
  return {
    problem,
    resolution,
    units,
    viscosity: viscosityOf(physics, units, resolution),
    temperatures: [coldest / temperature, hottest / temperature],
  };
}
