/**
 * Two immiscible fluids by purely local rules: a hole keeps the colour of the particle that left it, and particles scatter
 * towards the place that holes of their colour came from. With s = +1 for red and -1 for blue,
 *   G = sum s_i N_i e_i,   F = sum s_i (1 - N_i) e_i.
 * Chen, Doolen and Matthaeus (1991), section 3, equations 8 and 9.
 */

import { HALF_LINKS, ROWS } from '../../lattices/triangular.js';
import { memoised } from '../../memo.js';
import { fermiDirac } from '../equilibrium.js';
import { DIRECTIONS, type Gas, MASS_AND_MOMENTUM, resting, ring, type Table } from '../gas.js';

/** Bits 0 to 6 say which states hold a particle, and bits 7 to 13 which are red. */
const [SEVEN_BITS, REST] = [0b1111111, 1 << 6];
/** At most six outcomes are equally good, so their number divides this. */
const CHOICES = 60;

const count = (bits: number): number => (bits ? 1 + count(bits & (bits - 1)) : 0);
const redParticles = (state: number): number => state & (state >> 7) & SEVEN_BITS;

function buildTable(): Table {
  const [x, y] = [HALF_LINKS, ROWS].map((steps) =>
    Array.from({ length: 128 }, (_, bits) =>
      DIRECTIONS.reduce((sum: number, a) => sum + ((bits >> a) & 1) * steps[a], 0),
    ),
  );
  /** The colour flux of the states `among`, in half links and rows. Four times a dot product is x x' + 3 y y'. */
  const flux = (among: number, red: number): number[] => [x, y].map((sum) => 2 * sum[among & red] - sum[among]);
  const classes = new Map<string, { occupied: number; red: number; flux: number[] }[]>();
  for (let occupied = 0; occupied < 128; occupied++) {
    for (let red = 0; red <= occupied; red++) {
      if (red & ~occupied) continue;
      const key = [count(occupied), count(red), x[occupied], y[occupied]].join();
      classes.set(key, [...(classes.get(key) ?? []), { occupied, red, flux: flux(occupied, red) }]);
    }
  }
  const outcomes = new Uint16Array(CHOICES << 14);
  for (const members of classes.values()) {
    for (const { occupied, red } of members) {
      for (let redHoles = 0; redHoles < 128; redHoles++) {
        if (redHoles & occupied) continue;
        const [fx, fy] = flux(SEVEN_BITS ^ occupied, redHoles);
        // The paper's four preferences, as the digits of one number: -F.G', -|G'|, a particle at rest, and any change.
        const scores = members.map(({ occupied: after, flux: g }) => {
          const sorting = -1024 * (fx * g[0] + 3 * fy * g[1]) - (g[0] ** 2 + 3 * g[1] ** 2);
          return 4 * sorting + (after & REST ? 2 : 0) + (after === occupied ? 0 : 1);
        });
        const highest = Math.max(...scores);
        const best = members.filter((_, member) => scores[member] === highest);
        const colours = red | redHoles;
        for (let choice = 0; choice < CHOICES; choice++) {
          const after = best[choice % best.length];
          outcomes[(occupied | (colours << 7)) * CHOICES + choice] =
            after.occupied | ((after.red | (colours & ~after.occupied)) << 7);
        }
      }
    }
  }
  return { choices: CHOICES, outcomes };
}

const particles = [...ring(1, 1), resting(1)];

export const immiscible: Gas = {
  rules: 'immiscible',
  channels: [...particles, ...ring(0, 1), resting(0)],
  collisions: memoised(() => [buildTable()]),
  invariants: { ...MASS_AND_MOMENTUM, marked: 'the red mass' },
  balanced: false,
  features: [],
  occupancies: ({ density, ux, uy, concentration }) =>
    fermiDirac(particles, [density, density * ux, density * uy])?.concat(particles.map(() => concentration)),
  markedMass: (state) => count(redParticles(state)),
};
