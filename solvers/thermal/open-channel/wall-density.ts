/**
 * A half-way wall fixes what the heat's populations add up to, as at unit density. These add up to rho T, so each link
 * gains its constant times (rho - 1), at the density of its own node. Without that the wall's temperature would err
 * by T (rho - 1), and the hydrostatic pressure would spoil the gradient there.
 */
import { linkList, type Term } from '../../kernel/links.js';
import { exchangesOf, type Site } from '../../streaming/flow/boundaries/site.js';
import { outgoingSlot } from '../../streaming/in-place.js';
import type { LinkRule, PopulationSet } from '../../streaming/model.js';
import type { Attachment } from '../scheme.js';

export function wallDensity(
  site: Site,
  [flow, heat]: readonly PopulationSet[],
  rule: LinkRule,
): Attachment['afterStreaming'] {
  return (machine, parity) => {
    const links = linkList();
    for (const link of exchangesOf(site, machine, parity, heat)) {
      const content = rule(link, () => 0)?.constant;
      if (!content) continue;
      const excess = flow.lattice.weights.map(
        (_, i): Term => [machine.address(outgoingSlot(flow, i, parity), link.node), content],
      );
      links.add(link.arrived, [[link.arrived, 1], ...excess]);
    }
    return machine.compileLinks(links);
  };
}
