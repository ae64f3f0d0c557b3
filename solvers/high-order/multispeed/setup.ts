/** Where a Problem meets the lattice's units. The particle speed follows the temperature, and so fixes the time step. */
import { type Expr, numberOf } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Gas } from '../gas.js';
import { type GasProblem, type Survey, surveyOf, timeStepNear } from '../survey.js';
import { gasOfList, particlesOf } from './particles.js';
import type { MultispeedScheme } from './scheme.js';

export interface Choices {
  readonly velocityScale?: number;
  /** The relaxation time of an inviscid gas. */
  readonly tau?: number;
}

export interface Setup extends Survey {
  readonly scheme: MultispeedScheme;
  readonly particles: Lattice;
  readonly problem: GasProblem;
  readonly resolution: number;
  readonly spacing: number;
  readonly timeStep: number;
  /** The lattice's unit of speed. Density keeps the Problem's unit. */
  readonly speed: number;
  readonly tau: (gas: Gas) => Expr;
}

/**
 * An inviscid gas has tau - 1/2 = cells / resolution, a viscosity of order h^2, down to the floor: just above the
 * filtered D3Q33's limit of stability at Mach 1/4. On finer grids the viscosity, and so the error, is of order h.
 */
const RESIDUAL = { cells: 2.56, floor: 0.02 };

/** mu = p (tau - 1/2). */
function relaxationOf(
  { physics: { transport } }: GasProblem,
  inviscid: number,
  speed: number,
  step: number,
): Setup['tau'] {
  if (!transport) return () => inviscid;
  const { viscosity, referencePressure } = transport;
  if (referencePressure !== undefined) return () => 0.5 + viscosity / (referencePressure * step);
  return (gas) => formula`0.5 + ${viscosity / (speed ** 2 * step)} / (${gas.density} * ${gas.temperature})`;
}

export function setUp(scheme: MultispeedScheme, choices: Choices, problem: GasProblem, resolution: number): Setup {
  const { domain } = problem;
  const survey = surveyOf(problem);
  const spacing = domain.unitLength / resolution;
  const middle = (survey.coldest + survey.hottest) / 2;
  const wanted = spacing / (choices.velocityScale ?? Math.sqrt(middle / scheme.referenceTemperature));
  const timeStep = choices.velocityScale === undefined ? timeStepNear(problem, wanted) : wanted;
  const speed = spacing / timeStep;
  const inviscid = choices.tau ?? 0.5 + Math.max(RESIDUAL.floor, RESIDUAL.cells / resolution);
  return {
    ...survey,
    scheme,
    particles: particlesOf(scheme.lattice, domain.dimensions),
    problem,
    resolution,
    spacing,
    timeStep,
    speed,
    tau: relaxationOf(problem, inviscid, speed, timeStep),
  };
}

export const typicalTau = ({ tau, density, coldest, hottest, speed }: Setup): number =>
  numberOf(tau(gasOfList([density, 0, 0, 0, (coldest + hottest) / (2 * speed ** 2)])));
