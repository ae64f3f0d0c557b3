/** Where a Problem meets the lattice's units. The scheme's viscosity is p dt / 2, so a viscous gas fixes the time step. */
import type { State } from '../../../references/problem.js';
import { fitTimeStep } from '../../marching.js';
import { periodicAxes } from '../../mesh.js';
import { type GasProblem, surveyOf } from '../survey.js';
import { gridOf, layoutOf, type TriangularGrid } from './grid.js';

export interface AdaptiveSetup {
  readonly problem: GasProblem;
  readonly grid: TriangularGrid;
  readonly timeStep: number;
  /** The lattice's unit of speed. Density keeps the Problem's unit. */
  readonly speed: number;
  /** The lowest and highest R T to expect, in lattice units. */
  readonly coldest: number;
  readonly hottest: number;
}

/** R T of the hottest inviscid gas: that behind the paper's reflected shock, and clear of the second speed's onset at 1/2. */
const HOTTEST = 0.27;
/** Captured jumps overshoot, so the grid allows for particles this much faster than expected. */
const OVERSHOOT = 1.5;
/** No sound run comes near it; it bounds the memory that an absurd velocity scale can ask for. */
const LONGEST_REACH = 64;

function timeStepOf({ physics, schedule }: GasProblem, spacing: number, hottest: number, scale?: number): number {
  const { transport } = physics;
  if (transport) return (2 * transport.viscosity) / Number(transport.referencePressure);
  return scale ? spacing / scale : fitTimeStep(schedule, spacing * Math.sqrt(HOTTEST / hottest));
}

export function setUp(problem: GasProblem, resolution: number, velocityScale?: number): AdaptiveSetup {
  const [layout, survey] = [layoutOf(problem, resolution), surveyOf(problem)];
  const timeStep = timeStepOf(problem, layout.spacing, survey.hottest, velocityScale);
  const speed = layout.spacing / timeStep;
  const [coldest, hottest] = [survey.coldest / speed ** 2, survey.hottest / speed ** 2];
  const fastest = problem.scales.speed / (speed * layout.rowHeight) + Math.sqrt(2 * hottest);
  const reach = Math.min(LONGEST_REACH, Math.ceil(OVERSHOOT * fastest) + 2);
  return { problem, grid: gridOf(periodicAxes(problem), layout, reach), timeStep, speed, coldest, hottest };
}

/** Mass, momenta and energy in lattice units. */
export function conservedOf({ problem, speed }: AdaptiveSetup, state: State): number[] {
  const { density = 1, pressure = 1, ux = 0, uy = 0 } = state;
  const energy = pressure / (problem.physics.gamma - 1) + (density * (ux * ux + uy * uy)) / 2;
  return [density, (density * ux) / speed, (density * uy) / speed, energy / speed ** 2];
}

/** The energy of a node that is not kinetic, for each unit of volume. */
export const heatAt = (state: Float64Array, at: number): number =>
  state[at + 3] - (state[at + 1] ** 2 + state[at + 2] ** 2) / (2 * state[at]);
