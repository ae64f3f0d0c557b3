/**
 * Finite differences over a lattice's neighbours (Lallemand and Luo 2003, appendices C to F):
 * lap F = sum W_i (F(x + c_i) - F(x)) and grad F = (1/2) sum W_i c_i F(x + c_i).
 */
import { type Axis, type Vector, vector } from '../../../references/problem.js';
import { type Expr, HERE, multiply, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { latticeOfShells } from '../../lattices/lattice.js';

export type Stencil = readonly { readonly offset: Vector; readonly weight: number }[];
/** A field's value at an offset from the node. */
export type Field = (offset: Vector) => Expr;

/** W for the neighbours with one, two and three non-zero components. `axes` is the five- or seven-point stencil. */
const WEIGHTS = {
  axes: [1],
  D2Q9: [2, -1 / 2],
  D3Q13: [0, 1 / 4],
  D3Q15: [3 / 2, 0, -1 / 8],
  D3Q19: [2, -1 / 4],
} as const;

/** In two dimensions, neighbours that differ only along z are one. */
export function stencilOf(name: keyof typeof WEIGHTS, dimensions: number): Stencil {
  const { velocities, weights } = latticeOfShells(
    name,
    WEIGHTS[name].map((weight, shell) => [[1, 1, 1].fill(0, shell + 1).slice(0, name === 'D2Q9' ? 2 : 3), weight]),
  );
  const merged = new Map<string, Stencil[number]>();
  velocities.forEach((c, i) => {
    const offset = vector((axis) => (axis < dimensions ? c[axis] : 0));
    merged.set(offset.join(), { offset, weight: weights[i] + (merged.get(offset.join())?.weight ?? 0) });
  });
  return [...merged.values()].filter(({ offset, weight }) => weight !== 0 && offset.some(Boolean));
}

/** Terms of equal weight are added before they are multiplied. */
function weighted(stencil: Stencil, term: Field): Expr {
  const shell = (weight: number): Expr =>
    sum(stencil.filter((point) => point.weight === weight).map(({ offset }) => term(offset)));
  return sum([...new Set(stencil.map(({ weight }) => weight))].map((weight) => multiply(weight, shell(weight))));
}

export function laplacian(stencil: Stencil, field: Field): Expr {
  const total = stencil.reduce((all, { weight }) => all + weight, 0);
  return formula`${weighted(stencil, field)} - ${total} * ${field(HERE)}`;
}

export function derivative(stencil: Stencil, field: Field, axis: Axis): Expr {
  const ahead = stencil.filter(({ offset }) => offset[axis] > 0);
  return multiply(
    0.5,
    weighted(ahead, (offset) => subtract(field(offset), field(vector((along) => 0 - offset[along])))),
  );
}

/**
 * The diffusivity at which a forward Euler step starts to grow: 2 over the Laplacian's largest eigenvalue in size.
 * That is linear in each cos k, so it belongs to a wave that alternates along one, two or three axes.
 */
export function largestDiffusivity(stencil: Stencil): number {
  const eigenvalue = (axes: number): number =>
    stencil.reduce((total, { offset, weight }) => {
      const steps = offset.slice(0, axes).reduce((all, step) => all + step);
      return total + (steps % 2 === 0 ? 0 : 2 * weight);
    }, 0);
  return 2 / Math.max(...[1, 2, 3].map(eigenvalue));
}
