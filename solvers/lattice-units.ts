/** The one place where a liquid's Problem meets lattice units, in which spacing, time step and density are 1. */
import type {
  BoussinesqPhysics,
  IncompressiblePhysics,
  IsothermalPhysics,
  Problem,
  ValuesOf,
} from '../references/problem.js';
import { fitTimeStep } from './marching.js';

export type LiquidProblem = Problem<IncompressiblePhysics | IsothermalPhysics | BoussinesqPhysics>;

export const DEFAULT_TAU = 0.8;
const DEFAULT_MACH = 0.1;
/** Above this, errors of the mean free path outgrow those of the grid. */
const LARGEST_AUTOMATIC_TAU = 1;
/** Diffusive scaling lowers tau if need be, to keep the flow below this lattice speed on the coarsest useful grid. */
const COARSEST = { resolution: 16, speed: 0.1 };
export const SOUND_SPEED = Math.sqrt(1 / 3);

export const SCALING_OPTIONS = {
  scaling: {
    type: 'choice',
    choices: ['auto', 'diffusive', 'acoustic'],
    default: 'auto',
    summary: 'diffusive holds tau under refinement (dt ~ dx^2); acoustic holds the Mach number (dt ~ dx)',
  },
  tau: {
    type: 'number',
    above: 0.5,
    summary: `shear relaxation time; implies diffusive scaling (default ${DEFAULT_TAU}, less for fast flows)`,
  },
  mach: {
    type: 'number',
    above: 0,
    summary: `flow speed over lattice sound speed; implies acoustic scaling (default ${DEFAULT_MACH})`,
  },
} as const;

export type ScalingOptions = ValuesOf<typeof SCALING_OPTIONS>;

export interface LatticeUnits {
  readonly spacing: number;
  readonly timeStep: number;
  /** One lattice velocity, acceleration and pressure, in the Problem's units. */
  readonly speed: number;
  readonly acceleration: number;
  readonly pressure: number;
  readonly tau: number;
  readonly scaling: 'diffusive' | 'acoustic';
  /** Absent where the lattice's sound speed does not enter the error. */
  readonly mach?: number;
}

export function checkScaling({ scaling, tau, mach }: ScalingOptions): void {
  if (tau !== undefined && mach !== undefined)
    throw new RangeError('give tau or mach, not both: either one fixes the time step');
  if (scaling === 'acoustic' && tau !== undefined) throw new RangeError('acoustic scaling takes mach, not tau');
  if (scaling === 'diffusive' && mach !== undefined) throw new RangeError('diffusive scaling takes tau, not mach');
}

/** True, or why the options cannot hold on the Problem. */
export function allowsScaling({ physics }: Problem, { scaling, tau, mach }: ScalingOptions): true | string {
  const constrained = tau !== undefined || mach !== undefined || scaling === 'diffusive';
  return (
    physics.kind !== 'isothermal' ||
    !constrained ||
    'the sound speed fixes the time step, so tau, mach and diffusive scaling cannot be chosen'
  );
}

function chooseTimeStep(
  problem: LiquidProblem,
  spacing: number,
  options: ScalingOptions,
  defaultTau: number,
): [number, LatticeUnits['scaling']] {
  const { physics, scales, domain, schedule } = problem;
  if (physics.kind === 'isothermal') return [(spacing * SOUND_SPEED) / physics.soundSpeed, 'acoustic'];
  const atTau = (tau: number): number => fitTimeStep(schedule, (((tau - 0.5) / 3) * spacing ** 2) / physics.viscosity);
  const atMach = (mach: number): number => fitTimeStep(schedule, (mach * SOUND_SPEED * spacing) / scales.speed);

  if (options.tau !== undefined) return [atTau(options.tau), 'diffusive'];
  if (options.mach !== undefined) return [atMach(options.mach), 'acoustic'];
  if (options.scaling === 'acoustic' || (options.scaling === 'auto' && scales.mach !== undefined)) {
    const timeStep = atMach(scales.mach ?? DEFAULT_MACH);
    return [options.scaling === 'auto' ? Math.min(timeStep, atTau(LARGEST_AUTOMATIC_TAU)) : timeStep, 'acoustic'];
  }
  const reynolds = scales.parallel ? 0 : (scales.speed * domain.unitLength) / physics.viscosity;
  return [atTau(Math.min(defaultTau, 0.5 + (3 * COARSEST.speed * COARSEST.resolution) / reynolds)), 'diffusive'];
}

/** A transient's step is shortened to end on its end time, so its tau or Mach number can be a little below the one asked for. */
export function latticeUnits(
  problem: LiquidProblem,
  resolution: number,
  options: ScalingOptions,
  defaultTau = DEFAULT_TAU,
): LatticeUnits {
  const { physics, scales, domain } = problem;
  const spacing = domain.unitLength / resolution;
  const [timeStep, scaling] = chooseTimeStep(problem, spacing, options, defaultTau);
  const speed = spacing / timeStep;
  return {
    spacing,
    timeStep,
    speed,
    acceleration: speed / timeStep,
    pressure: physics.density * speed ** 2,
    tau: 0.5 + (3 * physics.viscosity) / (speed * spacing),
    scaling,
    mach: physics.kind === 'isothermal' || scales.parallel ? undefined : scales.speed / (speed * SOUND_SPEED),
  };
}

export function stabilityHint({ tau, mach }: LatticeUnits): string {
  const settings = `tau = ${tau.toPrecision(4)}${mach === undefined ? '' : ` and Mach number ${mach.toPrecision(2)}`}`;
  if (mach !== undefined && mach > 0.3)
    return `${settings}: the flow is too fast for the lattice; lower mach or tau, or refine the grid`;
  if (tau < 0.55)
    return `${settings}: tau is close to 1/2, so the grid is too coarse for this viscosity; refine it, or try mrt`;
  return `${settings}: try a finer grid, or a smaller time step`;
}

/** The temperature that feels no buoyancy; 0 if the liquid carries none. */
export const referenceTemperature = ({ physics }: Problem): number =>
  physics.kind === 'boussinesq' ? physics.referenceTemperature : 0;
