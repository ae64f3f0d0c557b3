/**
 * The two-relaxation-time collision: even parts relax at the shear rate, odd parts at the rate that gives
 * Lambda = (1/even - 1/2)(1/odd - 1/2). At Lambda = 3/16 a bounce-back wall is exactly half-way for a parabolic flow.
 */
import { multiply } from '../../kernel/expression.js';
import { defineSolver } from '../../solver.js';
import { standardScheme } from '../flow/scheme.js';
import { FLOW_OPTIONS, flowSolver, OTHER_LATTICES } from '../flow/solver.js';
import { bgkCollision } from './bgk.js';
import { type Collision, relaxationOf, relaxLinearly } from './collision.js';
import { atCommonRate, relate } from './relations.js';

export function trtCollision(lambda: number): Collision {
  return {
    exactWall: lambda === 3 / 16,
    rates: (shear) => ({ shear, bulk: shear, odd: 1 / (0.5 + lambda / relaxationOf(shear)) }),
    apply: (node, rates) =>
      relaxLinearly(node, (departure) =>
        departure.map(({ even, odd }) => ({ even: multiply(rates.shear, even), odd: multiply(rates.odd, odd) })),
      ),
  };
}

export const trt = defineSolver({
  id: 'trt',
  summary: 'Stream and collide with two relaxation times',
  suite: 'quick',
  options: {
    ...FLOW_OPTIONS,
    lambda: { type: 'number', above: 0, default: 3 / 16, summary: 'the "magic" product of the two relaxation times' },
  },
  variants: OTHER_LATTICES,
  create: (options) =>
    flowSolver(standardScheme(trtCollision(options.lambda)), options, [
      relate('equal rates give BGK', 'same', options, [
        atCommonRate((rate) => trtCollision(relaxationOf(rate) ** 2)),
        bgkCollision,
      ]),
      relate('lambda changes the result', 'different', options, [trtCollision(1 / 4), trtCollision(1 / 12)]),
    ]),
});
