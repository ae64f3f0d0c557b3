/** A Boolean gas as data: what each bit of a site means, and the tables that collide them. */
import type { LatticeGasPhysics } from '../../references/problem.js';
import type { Feature } from '../features.js';
import { HALF_LINKS, ROW_HEIGHT, ROWS } from '../lattices/triangular.js';
import type { Lattice } from './lattice.js';
import type { Random } from './random.js';

export const DIRECTIONS = [0, 1, 2, 3, 4, 5] as const;

export const turned = (direction: number, sixths: number): number => (direction + sixths + 6) % 6;

/** One bit of a site. It is a particle, or a label that travels like one and has no mass. */
export interface Channel {
  readonly mass: number;
  readonly speed: 0 | 1 | 2;
  readonly direction: number;
}

/** Six consecutive bits. */
export const ring = (mass: number, speed: 1 | 2): Channel[] =>
  DIRECTIONS.map((direction) => ({ mass, speed, direction }));
export const resting = (mass: number): Channel => ({ mass, speed: 0, direction: 0 });

/** A random rule, as equally likely outcomes: that of `choice` for `state` is `outcomes[state * choices + choice]`. */
export interface Table {
  readonly choices: number;
  readonly outcomes: Uint16Array;
}

export function tabulate(bits: number, choices: number, rule: (state: number, choice: number) => number): Table {
  const outcomes = new Uint16Array(choices << bits);
  for (let state = 0; state < 1 << bits; state++) {
    for (let choice = 0; choice < choices; choice++) outcomes[state * choices + choice] = rule(state, choice);
  }
  return { choices, outcomes };
}

/** Swaps two sets of particles if one is all there and the other wholly absent. */
export function exchange(state: number, first: number, second: number): number {
  const present = state & (first | second);
  return present === first || present === second ? state ^ first ^ second : state;
}

/** What a site holds, in the units that make each a whole number. `marked` is the red or the bound mass. */
export const CHARGES = ['mass', 'momentumX', 'momentumY', 'energy', 'marked'] as const;
export type Charge = (typeof CHARGES)[number];
export const CHARGE_UNITS = [1 / 2, 1 / 2, ROW_HEIGHT, 1 / 2, 1] as const;

/** The totals that an equilibrium is to have. */
export interface Fluid {
  readonly density: number;
  readonly ux: number;
  readonly uy: number;
  readonly temperature: number;
  readonly concentration: number;
}

export interface Gas {
  readonly rules: LatticeGasPhysics['rules'];
  readonly channels: readonly Channel[];
  /** Applied in turn at every site, each with its own random choice. Built at first use. */
  collisions(): readonly Table[];
  /** What they conserve, with the name under which `check` reports it. */
  readonly invariants: Readonly<Partial<Record<Charge, string>>>;
  /** True if the collisions obey semi-detailed balance, so that Fermi-Dirac occupancies are exactly stationary. */
  readonly balanced: boolean;
  readonly features: readonly Feature[];
  /** The chance that each bit is set at the start, or `undefined` if no state of the gas has these totals. */
  occupancies(fluid: Fluid): readonly number[] | undefined;
  markedMass?(state: number): number;
  /** A step before the collisions that looks at neighbouring sites. */
  interaction?(physics: LatticeGasPhysics, lattice: Lattice, random: Random): Interaction;
}

export interface Interaction {
  apply(sites: Uint16Array): void;
  quantities(sites: Uint16Array): Record<string, number>;
}

export const MASS_AND_MOMENTUM = { mass: 'mass', momentumX: 'x momentum', momentumY: 'y momentum' } as const;

export const chargesOf = ({ mass, speed, direction }: Channel): number[] => [
  2 * mass,
  mass * speed * HALF_LINKS[direction],
  mass * speed * ROWS[direction],
  mass * speed ** 2,
];

const chargeTables = new WeakMap<Gas, Int8Array>();

/** Charge k of a state is at `state * CHARGES.length + k`. */
export function chargeTable(gas: Gas): Int8Array {
  const known = chargeTables.get(gas);
  if (known) return known;
  const width = CHARGES.length;
  const table = new Int8Array(width << gas.channels.length);
  const ofBit = gas.channels.map(chargesOf);
  for (let state = 1; state < 1 << gas.channels.length; state++) {
    const top = 31 - Math.clz32(state);
    for (let k = 0; k < width - 1; k++)
      table[state * width + k] = table[(state ^ (1 << top)) * width + k] + ofBit[top][k];
    table[state * width + width - 1] = gas.markedMass?.(state) ?? 0;
  }
  chargeTables.set(gas, table);
  return table;
}

/** Every state, with each moving bit sent to the direction that `map` gives. */
export function redirected(channels: readonly Channel[], map: (direction: number) => number): Uint16Array {
  const images = new Uint16Array(1 << channels.length);
  for (let state = 1; state < images.length; state++) {
    const top = 31 - Math.clz32(state);
    const { speed, direction } = channels[top];
    images[state] = images[state ^ (1 << top)] | (1 << (speed === 0 ? top : top - direction + map(direction)));
  }
  return images;
}
