/** States how two collisions are related, for `check` to test on random flows. */
import type { Relation, Solver } from '../../solver.js';
import { standardScheme } from '../flow/scheme.js';
import { type FlowOptions, flowSolver } from '../flow/solver.js';
import type { Collision } from './collision.js';

/** A collision whose free rates follow the shear rate, which is known only once a run is planned. */
export function atCommonRate(build: (rate: number) => Collision): Collision {
  return { rates: (shear) => build(shear).rates(shear), apply: (node, rates) => build(rates.shear).apply(node, rates) };
}

export function relate(
  name: string,
  expect: Relation['expect'],
  { lattice }: FlowOptions,
  [first, second]: readonly [Collision, Collision],
): Relation {
  const solver = (collision: Collision, tau: number): Solver =>
    flowSolver(standardScheme(collision), { lattice, scaling: 'auto', tau, mach: undefined });
  return {
    name,
    expect,
    solvers: (random) => [solver(first, 0.85 + 0.3 * random), solver(second, 0.85 + 0.3 * random)],
  };
}
