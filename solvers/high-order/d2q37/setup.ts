/** Where a Problem meets this lattice's units. The particle speeds follow the temperature, and so fix the time step. */
import type { GasPhysics } from '../../../references/problem.js';
import { type GasProblem, surveyOf, timeStepNear } from '../survey.js';
import { SPACING } from './lattice.js';
import type { Viscosity } from './relaxation.js';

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

/** tau - 1/2 for the Euler equations, times the resolution: a viscosity of order h^2 that damps the shortest waves. */
const RESIDUAL_VISCOSITY = 0.5;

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
  const { physics, domain } = problem;
  const { coldest, hottest, density } = surveyOf(problem);
  const spacing = domain.unitLength / resolution;
  const timeStep = timeStepNear(problem, spacing / (SPACING * Math.sqrt((coldest + hottest) / 2)));
  const speed = spacing / (SPACING * timeStep);
  const temperature = speed ** 2 / physics.gasConstant;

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
    temperatures: [coldest / speed ** 2, hottest / speed ** 2],
  };
}
