/** The single-relaxation-time collision: f* = (1 - omega) f + omega feq + (1 - omega/2) S. */
import { formula } from '../../kernel/formula.js';
import { scale } from '../../kernel/scale.js';
import { defineSolver } from '../../solver.js';
import { standardScheme } from '../flow/scheme.js';
import { FLOW_OPTIONS, flowSolver, OTHER_LATTICES } from '../flow/solver.js';
import { whole } from '../flow/split.js';
import type { Collision } from './collision.js';

export const bgkCollision: Collision = {
  rates: (shear) => ({ shear, bulk: shear, odd: shear }),
  apply: ({ populations, equilibrium, source }, { shear: omega }) =>
    populations.map((f, i) => {
      const [relaxed, forced] = [scale(omega, whole(equilibrium[i])), scale(formula`1 - ${omega}/2`, whole(source[i]))];
      return formula`(1 - ${omega}) * ${f} + ${relaxed} + ${forced}`;
    }),
};

export const bgk = defineSolver({
  id: 'bgk',
  summary: 'Stream and collide with one relaxation time',
  suite: 'quick',
  options: FLOW_OPTIONS,
  variants: OTHER_LATTICES,
  create: (options) => flowSolver(standardScheme(bgkCollision), options),
});
