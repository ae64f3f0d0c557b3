/**
 * The 33 velocities with c^2 <= 4, and their orthogonal moments: Gillissen 2016, appendix A.
 * A moment's Maxwellian value is rho (its polynomial at u, plus the terms in T).
 */
import type { Vector } from '../../../references/problem.js';
import { type Expr, numberOf } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { type Lattice, latticeOfShells } from '../../lattices/lattice.js';

type Components = readonly Expr[];

export interface BasisMoment {
  /** `relaxed` by tau, and filtered; `reset` to the Maxwellian's value at once; `erased`, that is set to 0. */
  readonly kind: 'conserved' | 'relaxed' | 'reset' | 'erased';
  readonly polynomial: (v: Components) => Expr;
  readonly thermal: (u: Components, temperature: Expr) => Expr;
  /** Its value on a velocity. */
  readonly at: (c: Vector) => number;
  /** The sum of its squares over the velocities. */
  readonly norm: number;
}

const SHELLS = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [1, 1, 1],
  [2, 0, 0],
];

const square = ([x, y, z]: Components): Expr => formula`${x}^2 + ${y}^2 + ${z}^2`;
const ONE = [(): Expr => 1];
const VECTOR = [0, 1, 2].map((axis) => (v: Components) => v[axis]);
const NORMAL = [
  (v: Components): Expr => formula`3 * ${v[0]}^2 - ${square(v)}`,
  ([, y, z]: Components): Expr => formula`${y}^2 - ${z}^2`,
];
const SHEAR = [0, 1, 2].map((axis) => (v: Components) => formula`${v[axis]} * ${v[(axis + 1) % 3]}`);
const SKEW = [0, 1, 2].map(
  (axis) => (v: Components) => formula`${v[axis]} * (${v[(axis + 1) % 3]}^2 - ${v[(axis + 2) % 3]}^2)`,
);
const TRIPLE = [([x, y, z]: Components): Expr => formula`${x} * ${y} * ${z}`];

/** Each member of a family is a shape times a factor in s = v^2 and the shape itself. */
type Family = readonly [
  kind: BasisMoment['kind'],
  shapes: readonly ((v: Components) => Expr)[],
  factor?: (s: Expr, shape: Expr) => Expr,
  thermal?: (T: Expr, s: Expr) => Expr,
];

const FAMILIES: readonly Family[] = [
  ['conserved', [...ONE, ...VECTOR]],
  ['conserved', ONE, (s) => formula`11 * ${s} - 26`, (T) => formula`33 * ${T}`],
  ['relaxed', [...NORMAL, ...SHEAR]],
  ['relaxed', VECTOR, (s) => formula`13 * ${s} - 37`, (T) => formula`65 * ${T}`],
  ['relaxed', SKEW],
  ['relaxed', VECTOR, (s, v) => formula`55 - 45 * ${s} + 38 * ${v}^2`, (T) => formula`-111 * ${T}`],
  ['relaxed', TRIPLE],
  [
    'reset',
    ONE,
    (s) => formula`304 - 325 * ${s} + 69 * ${s}^2`,
    (T, s) => formula`${T} * (1035 * ${T} + 690 * ${s} - 975)`,
  ],
  ['reset', NORMAL, (s) => formula`19 * ${s} - 69`, (T) => formula`133 * ${T}`],
  ['reset', SHEAR, (s) => formula`3 * ${s} - 8`, (T) => formula`21 * ${T}`],
  ['erased', VECTOR, (s, v) => formula`140 - 117 * ${s} + 27 * ${s}^2 - 26 * ${v}^2`],
  ['erased', ONE, (s) => formula`-368 + 900 * ${s} - 505 * ${s}^2 + 77 * ${s}^3`],
  ['erased', NORMAL, (s) => formula`802 - 747 * ${s} + 137 * ${s}^2`],
  ['erased', ONE, (s) => formula`144 - 1002 * ${s} + 1147 * ${s}^2 - 438 * ${s}^3 + 53 * ${s}^4`],
];

/** The moments are orthogonal under equal weights. */
export const d3q33Lattice = (): Lattice =>
  latticeOfShells(
    'D3Q33',
    SHELLS.map((shell) => [shell, 1 / 33]),
  );

export function basisOf({ velocities }: Lattice): BasisMoment[] {
  return FAMILIES.flatMap(([kind, shapes, factor, thermal]) =>
    shapes.map((shape): BasisMoment => {
      const polynomial = (v: Components): Expr => formula`${shape(v)} * ${factor?.(square(v), shape(v)) ?? 1}`;
      const code = ([x, y, z]: Vector): number => 25 * x + 5 * y + z;
      const values = new Map(velocities.map((c) => [code(c), numberOf(polynomial(c))]));
      return {
        kind,
        polynomial,
        thermal: (u, T) => formula`${shape(u)} * ${thermal?.(T, square(u)) ?? 0}`,
        at: (c) => values.get(code(c)) as number,
        norm: [...values.values()].reduce((total, value) => total + value ** 2, 0),
      };
    }),
  );
}
