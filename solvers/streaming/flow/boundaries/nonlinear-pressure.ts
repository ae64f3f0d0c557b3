/**
 * A link is linear in the populations, but a scheme may read its pressure from them with a term in u^2. A pressure side
 * would then be wrong by a share of the dynamic pressure on any grid. This pass gives each of its links the rest.
 */
import { evaluator } from '../../../kernel/evaluator.js';
import { dot, type Expr, load, numberOf, subtract } from '../../../kernel/expression.js';
import { outgoingSlot } from '../../in-place.js';
import type { StreamingModel } from '../../model.js';
import type { FlowScheme } from '../scheme.js';
import { copiedNode, densityCounts, densityShares } from './pressure.js';
import { exchangesOf, type Site, wrapped } from './site.js';

const NO_PARAMETERS = {};

/** `undefined` if the scheme's density is a plain sum. */
export function nonlinearPressure(scheme: FlowScheme, site: Site): StreamingModel['afterStreaming'] {
  const { lattice } = site;
  const [shares, counts] = [densityShares(scheme, lattice), densityCounts(scheme, lattice)];
  const rest = (f: readonly Expr[]): Expr => subtract(scheme.moments(lattice, f, [0, 0, 0]).excess, dot(counts, f));
  const moving = lattice.velocities.map(([x, y]) => (x + 2 * y) / 16);
  if (Math.abs(numberOf(rest(moving))) < 1e-12) return undefined;
  const { inputs, evaluate } = evaluator([rest(counts.map((_, i) => load(String(i))))]);
  const [values, result] = [new Float64Array(inputs.length), new Float64Array(1)];
  return (machine, parity) => {
    const slots = inputs.map(({ array }) => outgoingSlot({ name: 'f', lattice }, Number(array), parity));
    const links = exchangesOf(site, machine, parity).flatMap((link) => {
      const last = copiedNode(site, link);
      if (!last) return [];
      const sources = slots.map((slot) => machine.address(slot, wrapped(site, last)));
      return { sources, arrived: link.arrived, share: 2 * shares[link.direction] };
    });
    return () => {
      const { data } = machine;
      for (const { sources, arrived, share } of links) {
        for (let input = 0; input < sources.length; input++) values[input] = data[sources[input]];
        evaluate(values, NO_PARAMETERS, result);
        data[arrived] -= share * result[0];
      }
    };
  };
}
