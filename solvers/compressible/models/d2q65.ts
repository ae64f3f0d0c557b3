/**
 * Watari's model: a particle at rest, and eight directions at the speeds 1 to 4, each with and without an internal energy.
 * feq = rho F(T) P(c.u / T, u.u / T), with P the Maxwellian's series to fourth order in u.
 * Krivovichev and Bezrukova 2023, who call it D2Q8. The size of the internal energy cancels from every moment.
 */
import type { Vector } from '../../../references/problem.js';
import { divide, dot, type Expr, multiply, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { type Flow, type GasModel, scaleAlike } from '../model.js';
import { velocitiesOf } from './moment-matching.js';

const SPEEDS = [1, 2, 3, 4];

/** F of the ring with the internal energy speed^2 / 2, and of the ring with none. */
function ringWeights(speed: number, gamma: number, t: Expr): [Expr, Expr] {
  const [a, b, c] = SPEEDS.filter((other) => other !== speed).map((other) => other * other);
  const [square, first, second, third] = [speed * speed, a + b + c, a * b + b * c + c * a, a * b * c];
  const divisor = square * (square - a) * (square - b) * (square - c);
  const excited = formula`${(2 / (gamma - 1) - 2) / divisor} * ${t} * (((6*${t} - ${first}) * ${t} + ${second / 4}) * ${t} - ${third / 8})`;
  const both = formula`${1 / divisor} * ${t} * (((48*${t} - ${6 * first}) * ${t} + ${second}) * ${t} - ${third / 4})`;
  return [excited, subtract(both, excited)];
}

export function d2q65(gamma: number): GasModel {
  const directions = velocitiesOf([
    [1, 0],
    [Math.SQRT1_2, Math.SQRT1_2],
  ]);
  const moving = SPEEDS.flatMap((speed, ring) =>
    [0, 1].flatMap((kind) =>
      directions.map(([x, y]) => ({ speed, ring, kind, c: [speed * x, speed * y, 0] as Vector })),
    ),
  );
  const equilibrium = ({ density, ux, uy, temperature }: Flow): Expr[] => {
    const weights = SPEEDS.map((speed) => ringWeights(speed, gamma, temperature));
    const [x, y] = [ux, uy].map((u) => multiply(u, divide(1, temperature)));
    const w = formula`0.5 * (${x} * ${ux} + ${y} * ${uy})`;
    const series = (c: Vector): Expr => {
      const z = dot(c, [x, y, 0]);
      return formula`1 - ${w} + 0.5*${w}^2 + ${z}^2 * (0.5 * (1 - ${w}) + ${1 / 24} * ${z}^2) + ${z} * (1 - ${w} + ${1 / 6} * ${z}^2)`;
    };
    return [
      formula`${density} * (1 - 8 * ${sum(weights.flat())}) * ${series([0, 0, 0])}`,
      ...moving.map(({ ring, kind, c }) => formula`${density} * ${weights[ring][kind]} * ${series(c)}`),
    ];
  };
  const velocities: Vector[] = [[0, 0, 0], ...moving.map(({ c }) => c)];
  return {
    gamma,
    velocities,
    mass: velocities.map(() => 1),
    energy: [0, ...moving.map(({ speed, kind }) => (speed * speed) / (kind + 1))],
    equilibrium,
    scale: scaleAlike,
  };
}
