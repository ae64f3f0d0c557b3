/**
 * A plugin that adds one collision to boltzmark's own streaming, walls and force. It relaxes the momentum and the
 * stress of f - feq + S/2 at the shear rate, and removes every higher moment:
 *   kept_i = w_i (3 c_i . J + 9/2 (c_i c_i - I/3) : P).
 */
import {
  type Collision,
  defineSolver,
  type Expr,
  FLOW_OPTIONS,
  flowSolver,
  formula,
  relaxBy,
  standardScheme,
} from 'boltzmark';

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, axis) => sum + value * b[axis], 0);

const regularised: Collision = {
  rates: (shear) => ({ shear, bulk: shear, odd: 1 }),
  apply(node, { shear }) {
    const { velocities, weights, dimensions } = node.lattice;
    /** The Hermite polynomials of first and second order at one velocity, contracted with those at another. */
    const first = (a: readonly number[], b: readonly number[]): number => 3 * dot(a, b);
    const second = (a: readonly number[], b: readonly number[]): number =>
      4.5 * (dot(a, b) ** 2 - (dot(a, a) + dot(b, b)) / 3 + dimensions / 9);
    const relax = (parts: Expr[], i: number, kernel: typeof first): Expr =>
      parts.reduce(
        (sum, part, j) =>
          formula`${sum} - ${(1 - shear) * weights[i] * kernel(velocities[i], velocities[j])} * ${part}`,
        parts[i],
      );
    return relaxBy(node, (departure) => {
      const [even, odd] = [departure.map((part) => part.even), departure.map((part) => part.odd)];
      return departure.map((_, i) => ({ even: relax(even, i, second), odd: relax(odd, i, first) }));
    });
  },
};

export default defineSolver({
  id: 'regularised',
  summary: 'Stream and collide, keeping only the first two Hermite moments of the departure from equilibrium',
  suite: 'quick',
  options: FLOW_OPTIONS,
  create: (options) => flowSolver(standardScheme(regularised), options),
});
