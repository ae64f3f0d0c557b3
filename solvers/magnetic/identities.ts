/** The moments and fluxes of the equilibrium that make the closure an MHD solver. */
import { type Expr, multiply, numberOf } from '../kernel/expression.js';
import type { Identity } from '../solver.js';
import { advectionFactor, equilibrium, PARTICLES, SOUND_SPEED_SQUARED } from './closure.js';
import { momentsOf } from './update.js';

type Expected = (v: readonly number[], b: readonly number[], c: number) => number[];

/** `weight` turns the moments into their fluxes. Expected values are for each particle. */
function identity(name: string, weight: (state: number) => Expr, expected: Expected): Identity {
  return {
    name,
    inputs: 5,
    residual([crowding, ...random]): number {
      const occupation = 0.25 + 0.2 * crowding;
      const [velocity, field] = [random.slice(0, 2), random.slice(2)].map((pair) => pair.map((value) => 0.3 * value));
      const number = PARTICLES.length * occupation;
      const found = momentsOf(equilibrium({ number, velocity, field }).map((f, state) => multiply(f, weight(state))));
      const wanted = expected(velocity, field, advectionFactor(occupation));
      return Math.max(...found.map((moment, index) => Math.abs(numberOf(moment) / number - wanted[index])));
    },
  };
}

const fluxAlong = (j: number): Identity =>
  identity(
    `the equilibrium has the fluxes of mass, momentum and field of MHD along ${'xy'[j]}`,
    (state) => PARTICLES[state].velocity[j],
    (v, b, c) => {
      const pressure = SOUND_SPEED_SQUARED - (c * (Math.hypot(...v) ** 2 - Math.hypot(...b) ** 2)) / 2;
      return [
        v[j],
        ...[0, 1].map((i) => (i === j ? pressure : 0) + c * (v[i] * v[j] - b[i] * b[j])),
        ...[0, 1].map((i) => c * (b[i] * v[j] - v[i] * b[j])),
      ];
    },
  );

export const magneticIdentities = (): Identity[] => [
  identity(
    'the equilibrium has the moments n, n v and n B',
    () => 1,
    (v, b) => [1, ...v, ...b],
  ),
  fluxAlong(0),
  fluxAlong(1),
];
