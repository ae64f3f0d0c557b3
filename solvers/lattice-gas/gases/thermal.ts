/**
 * The 13-bit gas: speeds 0, 1 and 2 with masses 3/2, 1 and 1/2, whose collisions conserve energy too.
 * Chen, Chen, Doolen, Gutman and Lee (1991). The paper prints the rest mass as 2/3, with which the fifth step would not
 * conserve mass. How the last three steps break their ties is chosen here.
 */
import { memoised } from '../../memo.js';
import { fermiDirac } from '../equilibrium.js';
import { DIRECTIONS, exchange, type Gas, MASS_AND_MOMENTUM, resting, ring, tabulate, turned } from '../gas.js';
import { collideFhp, HEAD_ON, SIX_BITS, spin } from './fhp.js';

export const slow = (direction: number): number => 1 << direction;
export const fast = (direction: number): number => 1 << (6 + direction);
const REST = 1 << 12;
/** A slow and a fast particle head on, which have no momentum between them. */
const PAIRS = DIRECTIONS.map((a) => slow(a) | fast(turned(a, 3)));

/** Steps 1 and 2: FHP-I on one speed, on its holes too, and with a spectator. */
function collideSaturated(bits: number, sense: number): number {
  if (HEAD_ON.includes(bits ^ SIX_BITS)) return spin(bits, sense);
  const [full, empty] = [bits, ~bits].map((set) => HEAD_ON.filter((axis) => (set & axis) === axis));
  return full.length === 1 && empty.length === 1 ? bits ^ full[0] ^ empty[0] : collideFhp(bits, sense);
}

/** Step 3: a pair turns by 60 degrees. */
function turnPairs(state: number, parity: number): number {
  let after = state;
  for (let a = parity; a < 6; a += 2) after = exchange(after, PAIRS[a], PAIRS[turned(a, 1)]);
  return after;
}

/**
 * Step 4: every pair turns by 120 degrees, if that place was free. The even and the odd directions each draw their own
 * sense: with one for both, some states could never be reached, and semi-detailed balance would fail.
 */
function swingPairs(state: number, senses: number): number {
  let after = state;
  for (let a = 0; a < 6; a++) {
    const both = PAIRS[a] | PAIRS[turned(a, (senses >> (a % 2)) & 1 ? -2 : 2)];
    if ((state & both) === PAIRS[a]) after ^= both;
  }
  return after;
}

/** Step 5: a resting and a fast particle become two slow ones, or the reverse. The directions take turns, either way round. */
function changeSpeeds(state: number, choice: number): number {
  let after = state;
  for (let turn = 0; turn < 6; turn++) {
    const a = turned(choice >> 1, choice & 1 ? -turn : turn);
    after = exchange(after, REST | fast(a), slow(turned(a, -1)) | slow(turned(a, 1)));
  }
  return after;
}

const channels = [...ring(1, 1), ...ring(1 / 2, 2), resting(3 / 2)];

export const thermal: Gas = {
  rules: 'thermal',
  channels,
  collisions: memoised(() => {
    const { outcomes } = tabulate(6, 2, collideSaturated);
    const firstFourSteps = (state: number, choice: number): number => {
      const slowOnes = outcomes[2 * (state & SIX_BITS) + (choice & 1)];
      const fastOnes = outcomes[2 * ((state >> 6) & SIX_BITS) + ((choice >> 1) & 1)];
      return swingPairs(turnPairs(slowOnes | (fastOnes << 6) | (state & REST), (choice >> 2) & 1), choice >> 3);
    };
    return [tabulate(13, 32, firstFourSteps), tabulate(13, 12, changeSpeeds)];
  }),
  invariants: { ...MASS_AND_MOMENTUM, energy: 'energy' },
  balanced: true,
  features: ['wall', 'adiabatic-wall', 'isothermal-wall', 'force'],
  occupancies: ({ density, ux, uy, temperature }) =>
    fermiDirac(
      channels,
      [1, ux, uy, temperature + (ux ** 2 + uy ** 2) / 2].map((specific) => density * specific),
    ),
};
