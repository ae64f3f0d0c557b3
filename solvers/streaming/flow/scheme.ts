/** An isothermal scheme as its parts. A variant replaces one part and keeps the rest. */
import type { Problem } from '../../../references/problem.js';
import type { Expr } from '../../kernel/expression.js';
import type { LatticeUnits } from '../../lattice-units.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Collision, Rates } from '../collisions/collision.js';
import type { LinkRule } from '../model.js';
import { halfWayBounceBack } from './bounce-back.js';
import { type Flow, flowOf, secondOrderEquilibrium } from './equilibrium.js';
import { guoForce } from './guo-force.js';
import type { Split } from './split.js';

export interface FlowScheme {
  readonly collision: Collision;
  readonly moments: (lattice: Lattice, populations: readonly Expr[], acceleration: readonly Expr[]) => Flow;
  readonly equilibrium: (lattice: Lattice, flow: Flow) => Split[];
  readonly force: (lattice: Lattice, flow: Flow, acceleration: readonly Expr[]) => Split[];
  /** For a scheme whose pressure is not its density's: see `quietStart`. In lattice units. */
  readonly acoustics?: (lattice: Lattice) => { readonly soundSpeed: number; readonly kinetic: number };
  /** For walls and inlets, and for bodies unless they are interpolated. */
  readonly wall: (lattice: Lattice, problem: Problem, units: LatticeUnits) => LinkRule;
}

export function standardScheme(collision: Collision): FlowScheme {
  return { collision, moments: flowOf, equilibrium: secondOrderEquilibrium, force: guoForce, wall: halfWayBounceBack };
}

export function collideFlow(
  scheme: FlowScheme,
  lattice: Lattice,
  rates: Rates,
  populations: readonly Expr[],
  acceleration: readonly Expr[],
): Expr[] {
  const flow = scheme.moments(lattice, populations, acceleration);
  const [equilibrium, source] = [scheme.equilibrium(lattice, flow), scheme.force(lattice, flow, acceleration)];
  return scheme.collision.apply({ lattice, populations, equilibrium, source }, rates);
}
