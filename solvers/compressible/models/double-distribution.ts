/**
 * f carries mass and momentum, and h total energy: Krivovichev and Bezrukova 2023, equations 6 and 7.
 *   df/dt + c.grad f = -(f - feq) / lf
 *   dh/dt + c.grad h = -(h - heq) / lh + (1 / lh - 1 / lf) (c.u) (f - feq),   Pr = lf / lh
 *   heq = (E + (c - u).u) feq + omega p T
 */
import type { Vector } from '../../../references/problem.js';
import { dot, type Expr, multiply } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { imagesOf, type Shell } from '../../lattices/lattice.js';
import { exponentsUpTo, monomial } from '../../lattices/moments.js';
import type { Flow, GasModel } from '../model.js';
import { gaussianMoment, momentSolver, velocitiesOf } from './moment-matching.js';

interface Design {
  /** With omega as each shell's weight. */
  readonly shells: readonly Shell[];
  readonly unit: number;
  /** The moments that fix feq, and how much of its T^2 term each lacks against a Gaussian's. */
  readonly moments: readonly (readonly [exponents: Vector, deficit?: number])[];
}

function doubleDistribution(gamma: number, { shells, unit, moments }: Design): GasModel {
  const velocities = velocitiesOf(
    shells.map(([velocity]) => velocity),
    unit,
  );
  const omega = shells.flatMap(([velocity, weight]) => imagesOf(velocity).map(() => weight));
  const solve = momentSolver(moments.map(([exponents]) => velocities.map((c) => monomial(c, exponents))));
  const [ones, zeros] = [1, 0].map((value) => velocities.map(() => value));
  const along = (c: Vector, { ux, uy }: Flow): Expr => dot(c, [ux, uy, 0]);
  return {
    gamma,
    velocities: [...velocities, ...velocities],
    mass: [...ones, ...zeros],
    energy: [...zeros, ...ones],
    equilibrium(flow): Expr[] {
      const { density, ux, uy, temperature: t } = flow;
      const f = solve(
        moments.map(
          ([[m, n], deficit = 0]) =>
            formula`${gaussianMoment(ux, t, m)} * ${gaussianMoment(uy, t, n)} - ${deficit} * ${t}^2`,
        ),
      ).map((share) => multiply(density, share));
      const level = formula`${1 / (gamma - 1)} * ${t} - 0.5 * (${ux}^2 + ${uy}^2)`;
      const h = velocities.map(
        (c, i) => formula`(${level} + ${along(c, flow)}) * ${f[i]} + ${omega[i]} * (${density} * ${t}^2)`,
      );
      return [...f, ...h];
    },
    scale: (departures, flow, { stress, heat }) => [
      ...velocities.map((_, i) => multiply(stress, departures[i])),
      ...velocities.map(
        (c, i) =>
          formula`${heat} * ${departures[velocities.length + i]} + (${stress} - ${heat}) * ${along(c, flow)} * ${departures[i]}`,
      ),
    ],
  };
}

const gaussianUpTo = (degree: number): Design['moments'] => exponentsUpTo(degree, 2).map((exponents) => [exponents]);

/** After Li et al. Its fourth moments are those of particles on a circle. */
export const ddfD2q13 = (gamma: number): GasModel =>
  doubleDistribution(gamma, {
    shells: [
      [[0, 0], 0],
      [[1, 0], -1 / 3],
      [[1, 1], 1 / 4],
      [[2, 0], 1 / 12],
    ],
    unit: 1,
    moments: [...gaussianUpTo(3), [[4, 0, 0], 1.5], [[0, 4, 0], 1.5], [[2, 2, 0], 0.5]],
  });

/** After Qiu et al. */
export const ddfD2q17 = (gamma: number): GasModel =>
  doubleDistribution(gamma, {
    shells: [
      [[0, 0], 0],
      [[1, 1], -17 / 56],
      [[2, 1], 1 / 8],
      [[3, 0], 3 / 56],
    ],
    unit: 2 / 3,
    moments: [...gaussianUpTo(4), [[5, 0, 0]], [[0, 5, 0]]],
  });
