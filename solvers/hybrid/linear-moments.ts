/** What schemes with a constant inertia share: their velocity is the momentum itself, with no division by a density. */
import { AXES, type Vector, vector } from '../../references/problem.js';
import { dot, type Expr, numberOf, subtract } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import type { Lattice } from '../lattices/lattice.js';
import { momentResidual } from '../lattices/moments.js';
import type { Identity } from '../solver.js';
import type { FlowScheme } from '../streaming/flow/scheme.js';
import { whole } from '../streaming/flow/split.js';

/** sum c f, plus half a step of the force. */
export function momentumOf({ velocities, opposite }: Lattice, f: readonly Expr[], force: readonly Expr[]): Expr[] {
  const differences = opposite.map((reverse, i) => (i < reverse ? subtract(f[i], f[reverse]) : 0));
  return AXES.map((axis) => {
    const momentum = dot(
      velocities.map((c) => c[axis]),
      differences,
    );
    return formula`${momentum} + ${force[axis]} * 0.5`;
  });
}

/** "Add F/2 to the momentum, relax, and add the other half": a source with no moment of the plain-sum basis but F. */
export const momentumForce: FlowScheme['force'] = ({ velocities }, _, force) => {
  const norm = velocities.reduce((total, [x]) => total + x * x, 0);
  return velocities.map((c) => ({ even: 0, odd: formula`${1 / norm} * ${dot(c, force)}` }));
};

export function givesEulerFluxes(scheme: FlowScheme, lattice: Lattice): Identity {
  return {
    name: `${lattice.name} equilibrium has the momentum u and the momentum flux p I + u u`,
    inputs: 4,
    residual([pressure, ...random]): number {
      const velocity = vector((axis) => (axis < lattice.dimensions ? 0.3 * random[axis] : 0));
      const populations = scheme
        .equilibrium(lattice, { excess: 0.3 * pressure, density: 1, velocity })
        .map((part) => numberOf(whole(part)));
      const expected = (powers: Vector): number =>
        AXES.reduce((product: number, axis) => product * velocity[axis] ** powers[axis], 1) +
        (powers.includes(2) ? 0.1 * pressure : 0);
      // The zeroth moment is each scheme's own affair.
      const mass = populations.reduce((total, value) => total + value);
      return momentResidual(lattice, populations, 2, (powers) => (powers.some(Boolean) ? expected(powers) : mass));
    },
  };
}
