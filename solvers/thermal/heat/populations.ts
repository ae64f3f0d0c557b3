/**
 * Heat as a second set of populations that relax towards an equilibrium:
 * g* = g - rate (g - geq), with diffusivity = (second moment of geq at rest) (1 / rate - 1/2).
 */
import { divide, dot, type Expr, multiply, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { relaxationOf, relaxBy } from '../../streaming/collisions/collision.js';
import { secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import type { Split } from '../../streaming/flow/split.js';
import type { Heat, ThermalState } from '../scheme.js';

/** The populations that hold `content` of heat and move with the flow. */
export type HeatEquilibrium = (lattice: Lattice, content: Expr, state: ThermalState) => Split[];

export interface HeatPopulations {
  /** Its weights are the shares of the equilibrium at rest. */
  readonly lattice: Lattice;
  /** What the populations add up to: T, or rho T. */
  readonly content: 'temperature' | 'energy';
  readonly equilibrium: HeatEquilibrium;
  /** The rate of the even moments, where it is not that of the heat flux. */
  readonly evenRate?: number;
}

const secondMoment = ({ velocities, weights }: Lattice): number =>
  weights.reduce((total, weight, i) => total + weight * velocities[i][0] ** 2, 0);

/** geq_i = w_i T (1 + c.u / cs^2). */
export const linearEquilibrium: HeatEquilibrium = (lattice, content, { flow }) =>
  lattice.velocities.map((c, i) => ({
    even: multiply(lattice.weights[i], content),
    odd: formula`${lattice.weights[i] / secondMoment(lattice)} * ${content} * ${dot(c, flow.velocity)}`,
  }));

/** geq_i = w_i T (1 + 3 c.u + 4.5 (c.u)^2 - 1.5 u^2), for a lattice with cs^2 = 1/3. */
export const quadraticEquilibrium: HeatEquilibrium = (lattice, content, { flow }) =>
  secondOrderEquilibrium(lattice, { excess: content, density: content, velocity: flow.velocity });

export function populationHeat(
  { lattice, content, equilibrium, evenRate }: HeatPopulations,
  diffusivity: number,
): Heat {
  const rate = 1 / (0.5 + diffusivity / secondMoment(lattice));
  const weight = (density: Expr): Expr => (content === 'energy' ? density : 1);
  const target = (state: ThermalState): Split[] =>
    equilibrium(lattice, multiply(state.temperature, weight(state.flow.density)), state);
  return {
    lattice,
    relaxation: relaxationOf(rate),
    temperature: (populations, density) => multiply(sum(populations), divide(1, weight(density))),
    equilibrium: target,
    collide(populations, state): Expr[] {
      const node = {
        lattice,
        populations,
        equilibrium: target(state),
        source: populations.map(() => ({ even: 0, odd: 0 })),
      };
      if (evenRate === undefined) return bgkCollision.apply(node, bgkCollision.rates(rate));
      return relaxBy(node, (departure) =>
        departure.map(({ even, odd }) => ({ even: multiply(evenRate, even), odd: multiply(rate, odd) })),
      );
    },
  };
}
