/** What the multispeed schemes of a monatomic gas have in common, and what each must supply. */
import type { Vector } from '../../../references/problem.js';
import { dot, type Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Identity } from '../../solver.js';
import { accelerated, type Gas } from '../gas.js';

export interface Collision {
  readonly particles: Lattice;
  /** The moments of the populations that have arrived. */
  readonly gas: Gas;
  /** What `keep` gave, here or at a neighbour. */
  readonly kept: (index: number, offset?: Vector) => Expr;
  /** The relaxation time, of which 1/2 gives no viscosity. */
  readonly tau: Expr;
  readonly acceleration: readonly Expr[];
}

export interface MultispeedScheme {
  readonly lattice: Lattice;
  /** The nodes of a cubic cell, each by its place along the cell's diagonal. */
  readonly sites: readonly number[];
  /** R T, in lattice units, about which the scheme is built. */
  readonly referenceTemperature: number;
  /** What it holds: the hottest over the coldest temperature, the Mach number, and the least tau - 1/2. */
  readonly range: { readonly temperatureRatio: number; readonly mach: number; readonly relaxation: number };
  /** Whether a force adds its work to the energy. In both papers it does not. */
  readonly forceWorks: boolean;
  /** Whether a collision reads what its six neighbours have kept. */
  readonly readsNeighbours: boolean;
  /** For one population, in D2Q9 BGK updates. */
  readonly populationCost: number;
  readonly identities: readonly Identity[];
  equilibrium(particles: Lattice, gas: Gas): Expr[];
  /** What a collision needs of the arriving populations, beside their moments `gas`. */
  keep(particles: Lattice, f: readonly Expr[], gas: Gas): Expr[];
  collide(collision: Collision): Expr[];
  /** The stress and heat flux in a departure from equilibrium. Absent if a collision leaves nothing else. */
  hydrodynamicPart?(particles: Lattice, departure: readonly Expr[]): Expr[];
}

/** The real gas lies half a step of force after the arriving populations' moments; `sign` -1 goes back to them. */
export function halfStep(forceWorks: boolean, gas: Gas, acceleration: readonly Expr[], sign: 1 | -1 = 1): Gas {
  if (forceWorks) return accelerated(gas, acceleration, sign / 2, sign / 12);
  const moved = accelerated(gas, acceleration, sign / 2, -1 / 12);
  return { ...moved, temperature: formula`${moved.temperature} - ${sign / 3} * ${dot(gas.velocity, acceleration)}` };
}
