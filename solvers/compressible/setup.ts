/** From a Problem and the options to a model, a scheme, a velocity scale and a time step. */
import type { GasPhysics, Problem } from '../../references/problem.js';
import { fitTimeStep } from '../marching.js';
import { memoised } from '../memo.js';
import { varyingAxes } from '../mesh.js';
import { blendedScheme } from './blended.js';
import { implicitExplicitScheme, type ViscosityLaw } from './implicit-explicit.js';
import type { GasModel } from './model.js';
import { dampingOver, type Span, velocityScaleFor } from './range.js';
import type { Scheme } from './scheme.js';
import type { Setup } from './simulation.js';

export interface Design {
  readonly model: (gamma: number) => GasModel;
  /** The R T / v^2 in the middle of the model's range. */
  readonly favouriteTemperature: number;
  readonly adjustablePrandtl: boolean;
  readonly scheme: 'weno5' | 'blended';
  readonly blend: number;
  /** For the blended scheme, whose collision is not complete even in an inviscid gas. */
  readonly prandtl: number;
  readonly relaxationTime?: number;
  readonly velocityScale?: number;
  readonly courant?: number;
}

/** v dt / h in the paper. */
const BLENDED_COURANT = 0.05;
/** Summed over the axes. WENO5 with three Runge-Kutta stages is linearly stable up to 1.43. */
const WENO_COURANT = 0.9;

export const schemeOf = ({ scheme, blend }: Design, law: ViscosityLaw): Scheme =>
  scheme === 'blended' ? blendedScheme(blend) : implicitExplicitScheme(law);

/** v dt / h. */
export function courantOf(
  { courant, scheme }: Design,
  model: GasModel,
  span: Span,
  velocityScale: number,
  axes: number,
): number {
  if (courant !== undefined) return courant;
  return scheme === 'blended'
    ? BLENDED_COURANT
    : WENO_COURANT / (Math.max(1, axes) * dampingOver(model, span, velocityScale).most);
}

function beyondRange({ coldest, hottest, speed }: Span, gamma: number): string {
  if (coldest === 0) return 'a vacuum is beyond the range of the model';
  const [ratio, mach] = [hottest / coldest, speed / Math.sqrt(gamma * coldest)].map((value) =>
    Number(value.toPrecision(3)),
  );
  return `a temperature ratio of ${ratio} at up to Mach ${mach} and gamma ${Number(gamma.toPrecision(3))} is beyond the range of the model: no velocity scale keeps it stable`;
}

/** The velocity scale and the Courant number, or why there are none. */
export type Scaler = (gamma: number, span: Span, axes: number) => { velocityScale: number; courant: number } | string;

/** The search takes milliseconds and is the same at every resolution, so it is remembered. */
export const scalerOf = (design: Design): Scaler =>
  memoised((gamma, span, axes) => {
    const model = design.model(gamma);
    const velocityScale = design.velocityScale ?? velocityScaleFor(model, span, design.favouriteTemperature);
    if (velocityScale === undefined || span.coldest === 0) return beyondRange(span, gamma);
    return { velocityScale, courant: courantOf(design, model, span, velocityScale, axes) };
  });

/** The Setup, or why there is none. */
export function setUp(
  design: Design,
  scaler: Scaler,
  problem: Problem<GasPhysics>,
  resolution: number,
): Setup | string {
  const { physics, scales, domain, schedule } = problem;
  if (!scales.temperature) return 'the problem gives no range of temperature from which to choose the particle speeds';
  const [coldest, hottest] = scales.temperature.map((temperature) => physics.gasConstant * temperature);
  const scaled = scaler(physics.gamma, { coldest, hottest, speed: scales.speed }, varyingAxes(problem).length);
  if (typeof scaled === 'string') return scaled;
  const { velocityScale, courant } = scaled;
  const timeUnit = domain.unitLength / resolution / velocityScale;
  const timeStep = fitTimeStep(schedule, courant * timeUnit);
  const { transport } = physics;
  const law = !transport ? 'inviscid' : transport.referencePressure === undefined ? 'constant' : 'pressure';
  const relaxationTime = transport?.referencePressure
    ? transport.viscosity / transport.referencePressure
    : (design.relaxationTime ?? timeStep);
  const parameters = {
    timeStep: timeStep / timeUnit,
    relaxationTime: relaxationTime / timeUnit,
    viscosity: (transport?.viscosity ?? 0) / (velocityScale ** 2 * timeUnit),
    prandtl: transport?.prandtl ?? design.prandtl,
  };
  return { model: design.model(physics.gamma), scheme: schemeOf(design, law), parameters, velocityScale, timeStep };
}
