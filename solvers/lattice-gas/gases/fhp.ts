/**
 * FHP-I: six particles of unit speed. A lone head-on pair turns by 60 degrees either way, and the two symmetric triples
 * swap. Chen, Doolen and Matthaeus (1991), section 2.
 */
import { memoised } from '../../memo.js';
import { fermiDirac } from '../equilibrium.js';
import { type Gas, MASS_AND_MOMENTUM, ring, tabulate } from '../gas.js';

export const SIX_BITS = 0b111111;
export const HEAD_ON = [0b001001, 0b010010, 0b100100];
const TRIPLES = [0b010101, 0b101010];

/** Six bits, turned by 60 degrees: anticlockwise if `sense` is 0, clockwise if it is 1. */
export const spin = (bits: number, sense: number): number =>
  (sense === 0 ? (bits << 1) | (bits >> 5) : (bits >> 1) | (bits << 5)) & SIX_BITS;

export const collideFhp = (bits: number, sense: number): number =>
  HEAD_ON.includes(bits) || TRIPLES.includes(bits) ? spin(bits, sense) : bits;

const channels = ring(1, 1);

export const fhp: Gas = {
  rules: 'fhp',
  channels,
  collisions: memoised(() => [tabulate(6, 2, collideFhp)]),
  invariants: MASS_AND_MOMENTUM,
  balanced: true,
  features: ['wall', 'adiabatic-wall', 'bodies', 'force'],
  occupancies: ({ density, ux, uy }) => fermiDirac(channels, [density, density * ux, density * uy]),
};
