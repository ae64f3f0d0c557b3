/**
 * Full-way bounce-back: a population enters the solid node, is reversed there in place of a collision, and returns a
 * step later than by the half-way rule: f_i(x, t + 2) = f*_reverse(x, t) + 6 w_i c_i.u_wall. Steady states are the same.
 * Streaming in place does just that to a link that is left alone, so only a moving wall needs any work.
 */
import { linkList } from '../../../kernel/links.js';
import type { CutLink, StreamingModel } from '../../model.js';
import { wallPush } from '../bounce-back.js';
import { exchangesOf, type Site, sidesMet } from './site.js';

/** Whether a link ends in a solid node: in a body, or beyond a wall. */
export const meetsSolid = (site: Site, link: CutLink): boolean =>
  link.crossed.length === 0 || sidesMet(site, link).some(({ kind }) => kind === 'wall');

/** The pass that adds the push of moving walls; `undefined` if nothing moves. */
export function fullWayPush(site: Site): StreamingModel['afterStreaming'] {
  const { problem, lattice, units } = site;
  const moves = problem.boundaries
    .flat()
    .some((side) => side.kind === 'inlet' || (side.kind === 'wall' && side.velocity));
  if (!moves) return undefined;
  return (machine, parity) => {
    const links = linkList();
    for (const link of exchangesOf(site, machine, parity)) {
      const push = meetsSolid(site, link) ? wallPush(lattice, problem, units, link) : 0;
      if (push !== 0) links.add(link.arrived, [[link.arrived, 1]], push);
    }
    return machine.compileLinks(links);
  };
}
