/**
 * The lattice equation that is first order in the force: f* = f - R (f - feq) + S, with rho u = sum c f.
 * Its velocity lags the true one by half a step of the acceleration. That is O(h^2) while dt ~ dx^2, and O(h) with dt ~ dx.
 */
import { add } from '../../kernel/expression.js';
import type { FlowScheme } from '../../streaming/flow/scheme.js';
import { whole } from '../../streaming/flow/split.js';

export function firstOrder(scheme: FlowScheme): FlowScheme {
  const { collision, moments } = scheme;
  return {
    ...scheme,
    moments: (lattice, populations) => moments(lattice, populations, [0, 0, 0]),
    collision: {
      ...collision,
      apply: (node, rates) =>
        collision
          .apply({ ...node, source: node.source.map(() => ({ even: 0, odd: 0 })) }, rates)
          .map((relaxed, i) => add(relaxed, whole(node.source[i]))),
    },
  };
}
