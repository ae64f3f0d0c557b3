/**
 * FHP-I with a seventh state, a resting pair of mass 2. With m pairs on the six neighbouring sites, two particles that meet
 * head on bind with the probability phi = 1 / (1 + exp(-beta m)), and a pair breaks with the probability 1 - phi.
 * Chen, Doolen and Matthaeus (1991), section 4, with lambda = 1, the only value that keeps detailed balance.
 */
import type { LatticeGasPhysics } from '../../../references/problem.js';
import { memoised } from '../../memo.js';
import { DIRECTIONS, exchange, type Gas, type Interaction, MASS_AND_MOMENTUM, resting, tabulate } from '../gas.js';
import { type Lattice, neighbourOf, siteAt } from '../lattice.js';
import type { Random } from '../random.js';
import { collideFhp, fhp, HEAD_ON, SIX_BITS } from './fhp.js';

const PAIR = 1 << 6;

function binding(physics: LatticeGasPhysics, lattice: Lattice, random: Random): Interaction {
  const beta = physics.rules === 'bound-pair' ? physics.inverseTemperature : 0;
  const chances = Float64Array.from({ length: 7 }, (_, pairs) => 1 / (1 + Math.exp(-beta * pairs)));
  const count = lattice.rows * lattice.columns;
  /** Each site, followed by its six neighbours. */
  const stars = new Int32Array(7 * count);
  for (let site = 0; site < count; site++) {
    const [row, column] = [Math.floor(site / lattice.columns), site % lattice.columns];
    stars[7 * site] = siteAt(lattice, row, column);
    for (const a of DIRECTIONS) stars[7 * site + 1 + a] = siteAt(lattice, ...neighbourOf(row, column, a, 1));
  }
  const pairsAround = (sites: Uint16Array, star: number): number => {
    let pairs = 0;
    for (let a = 1; a <= 6; a++) pairs += sites[stars[star + a]] >> 6;
    return pairs;
  };
  return {
    // One site after another: if all looked at the old pairs at once, detailed balance would be lost.
    apply(sites): void {
      for (let star = 0; star < stars.length; star += 7) {
        const before = sites[stars[star]];
        const after = exchange(before, PAIR, HEAD_ON[random.below(3)]);
        if (after === before) continue;
        const bound = random.uniform() < chances[pairsAround(sites, star)];
        if (bound === after >= PAIR) sites[stars[star]] = after;
      }
    },
    quantities(sites): Record<string, number> {
      let bonds = 0;
      for (let star = 0; star < stars.length; star += 7)
        if (sites[stars[star]] & PAIR) bonds += pairsAround(sites, star);
      return { neighbouringPairs: bonds / (6 * count) };
    },
  };
}

export const boundPair: Gas = {
  rules: 'bound-pair',
  channels: [...fhp.channels, resting(2)],
  collisions: memoised(() => [tabulate(7, 2, (state, sense) => (state & PAIR) | collideFhp(state & SIX_BITS, sense))]),
  invariants: MASS_AND_MOMENTUM,
  balanced: true,
  features: [],
  occupancies(fluid) {
    const { density, ux, uy, concentration } = fluid;
    const [free, pairs] = [1 - concentration, (density * concentration) / 2];
    if (pairs > 1) return undefined;
    return fhp.occupancies({ ...fluid, density: density * free, ux: ux / free, uy: uy / free })?.concat(pairs);
  },
  markedMass: (state) => (state & PAIR ? 2 : 0),
  interaction: binding,
};
