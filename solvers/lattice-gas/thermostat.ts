/**
 * A wall of the 13-bit gas at a fixed temperature. It heats by splitting a slow particle into two fast ones, and cools by
 * the reverse (Chen et al. 1991, section 4.1). The two fly 60 degrees to either side of the one, so momentum is kept as well
 * as mass. The paper gives no rates: here each short stretch of the two nearest rows is brought to the wall's temperature.
 */
import { CHARGES, chargeTable, DIRECTIONS, turned } from './gas.js';
import { fast, slow, thermal } from './gases/thermal.js';
import { type Lattice, REACH, siteAt } from './lattice.js';
import type { Random } from './random.js';

/** In sites: short against a convection cell, yet with enough particles to have a temperature. */
const STRETCH = 16;
/** Two fast particles have the energy 2, and a slow one 1/2. */
const QUANTUM = 3 / 2;
/** A stretch that cannot reach its temperature in so many tries goes on at the next step. */
const MOST_TRIES = 400;

/** `row` is the lower of the two. The function that it returns gives the heat that went into the gas. */
export function thermostat(
  lattice: Lattice,
  row: number,
  temperature: number,
  random: Random,
): (sites: Uint16Array) => number {
  const charges = chargeTable(thermal);
  const energy = CHARGES.indexOf('energy');
  const stretches: number[][] = Array.from({ length: Math.ceil(lattice.columns / STRETCH) }, () => []);
  for (let column = 0; column < lattice.columns; column++) {
    const stretch = stretches[Math.floor((column * stretches.length) / lattice.columns)];
    for (let depth = 0; depth < REACH; depth++) stretch.push(siteAt(lattice, row + depth, column));
  }
  const cold = DIRECTIONS.map(slow);
  const hot = DIRECTIONS.map((a) => fast(turned(a, -1)) | fast(turned(a, 1)));
  return (sites) => {
    let heat = 0;
    for (const stretch of stretches) {
      let lacking = 0;
      for (const site of stretch) {
        const entry = sites[site] * CHARGES.length;
        lacking += (temperature * charges[entry] - charges[entry + energy]) / 2;
      }
      const [spent, quantum] = lacking > 0 ? [cold, QUANTUM] : [hot, -QUANTUM];
      for (let tries = 0; Math.abs(lacking) > QUANTUM / 2 && tries < MOST_TRIES; tries++) {
        const site = stretch[random.below(stretch.length)];
        const a = random.below(6);
        if ((sites[site] & (cold[a] | hot[a])) !== spent[a]) continue;
        sites[site] ^= cold[a] | hot[a];
        lacking -= quantum;
        heat += quantum;
      }
    }
    return heat;
  };
}
