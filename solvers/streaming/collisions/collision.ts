/** A collision is f* = f + S - R (f - feq + S/2), for a source S and a linear relaxation R of its own. */
import type { Expr } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { scale } from '../../kernel/scale.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Identity } from '../../solver.js';
import { type Split, split, whole } from '../flow/split.js';

/** The rates of the shear stress, the bulk stress and the third moments. Each lies between 0 and 2. */
export interface Rates {
  readonly shear: number;
  readonly bulk: number;
  readonly odd: number;
}

export interface NodeState {
  readonly lattice: Lattice;
  readonly populations: readonly Expr[];
  readonly equilibrium: readonly Split[];
  readonly source: readonly Split[];
}

export interface Collision {
  /** `bulk` is the rate that the Problem asks for, if it has a bulk viscosity. */
  rates(shear: number, bulk?: number): Rates;
  apply(node: NodeState, rates: Rates): Expr[];
  /** True if, with bounce-back, it promises no slip in a parabolic flow. */
  readonly exactWall?: boolean;
  identities?(lattice: Lattice): Identity[];
}

/** 1/rate - 1/2: the relaxation time of the continuous equation, in steps. */
export const relaxationOf = (rate: number): number => 1 / rate - 0.5;

/** Collides with a relaxation given as its action on the even and odd parts of f - feq + S/2. */
export function relaxBy(
  { lattice, populations, equilibrium, source }: NodeState,
  relax: (departure: Split[]) => Split[],
): Expr[] {
  const departure = split(lattice, populations).map((f, i) => ({
    even: formula`${f.even} - ${equilibrium[i].even} + 0.5 * ${source[i].even}`,
    odd: formula`${f.odd} - ${equilibrium[i].odd} + 0.5 * ${source[i].odd}`,
  }));
  return relax(departure).map((change, i) => formula`${populations[i]} + ${whole(source[i])} - ${whole(change)}`);
}

/** `relaxBy` to the bit, for a linear relaxation: it acts on twice the departure, whose parts need no halving. */
export function relaxLinearly(node: NodeState, relax: (departure: Split[]) => Split[]): Expr[] {
  const times = (factor: number, parts: Split[]): Split[] =>
    parts.map(({ even, odd }) => ({ even: scale(factor, even), odd: scale(factor, odd) }));
  return relaxBy(node, (departure) => times(0.5, relax(times(2, departure))));
}
