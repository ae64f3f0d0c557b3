/**
 * Lets sound out of a channel. A fixed inflow and a fixed pressure both reflect it, so the artificial sound of a start
 * would ring long after the flow had settled. But an incompressible flow leaves by its only pressure side exactly as
 * fast as it enters, so any surplus is sound, and the side takes a plane wave's pressure for it:
 * p = p_side + rho c (Q_out - Q_in) / A. That is uniform over the side, and zero in a steady flow.
 */

import { SOUND_SPEED } from '../../../lattice-units.js';
import type { StreamingModel } from '../../model.js';
import { wallPush } from '../bounce-back.js';
import type { FlowScheme } from '../scheme.js';
import { copiedNode, densityShares } from './pressure.js';
import { exchangesOf, type Site } from './site.js';

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** `undefined` unless exactly one side has a given pressure. */
export function soundAbsorber(scheme: FlowScheme, site: Site): StreamingModel['afterStreaming'] {
  const { problem, lattice, units } = site;
  if (problem.boundaries.flat().filter(({ kind }) => kind === 'pressure').length !== 1) return undefined;
  const shares = densityShares(scheme, lattice);
  return (machine, parity) => {
    const exchanges = exchangesOf(site, machine, parity);
    const inflow = total(exchanges.map((link) => wallPush(lattice, problem, units, link)));
    const outlet = exchanges.filter((link) => copiedNode(site, link));
    const area = new Set(outlet.map(({ node }) => node.join())).size;
    const gains = outlet.map(({ direction }) => 2 * shares[direction]);
    // The rise in density itself holds some of the surplus back, and is solved for together with it.
    const stiffness = SOUND_SPEED * area + total(gains);
    const [left, arrived] = [outlet.map((link) => link.left), outlet.map((link) => link.arrived)];
    return () => {
      const { data } = machine;
      let surplus = -inflow;
      for (let link = 0; link < gains.length; link++) surplus += data[left[link]] - data[arrived[link]];
      const rise = surplus / stiffness;
      for (let link = 0; link < gains.length; link++) data[arrived[link]] += gains[link] * rise;
    };
  };
}
