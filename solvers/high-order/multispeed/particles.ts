/** A three-dimensional velocity set and its moments. In a plane flow a particle and its image in z are one population. */
import { AXES, type Vector } from '../../../references/problem.js';
import { divide, dot, type Expr, multiply, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Gas } from '../gas.js';

export function particlesOf(lattice: Lattice, dimensions: 2 | 3): Lattice {
  if (dimensions === 3) return lattice;
  const velocities = lattice.velocities.filter(([, , z]) => z >= 0);
  return {
    name: lattice.name,
    dimensions,
    velocities,
    weights: lattice.weights.filter((_, i) => lattice.velocities[i][2] >= 0),
    opposite: velocities.map(([x, y, z]) => velocities.findIndex((c) => c[0] === -x && c[1] === -y && c[2] === z)),
  };
}

/** What each population adds to the moment of a polynomial. */
export function shares({ velocities, dimensions }: Lattice, polynomial: (c: Vector) => number): number[] {
  return velocities.map(
    ([x, y, z]) => polynomial([x, y, z]) + (dimensions === 2 && z > 0 ? polynomial([x, y, -z]) : 0),
  );
}

/** Terms of one size are added before they are multiplied. */
export function moment(particles: Lattice, f: readonly Expr[], polynomial: (c: Vector) => number): Expr {
  const bySize = new Map<number, Expr[]>();
  shares(particles, polynomial).forEach((share, i) => {
    const terms = bySize.get(Math.abs(share)) ?? [];
    bySize.set(Math.abs(share), terms);
    terms.push(multiply(Math.sign(share), f[i]));
  });
  return sum([...bySize].map(([size, terms]) => multiply(size, sum(terms))));
}

export const squared = ([x, y, z]: Vector): number => x * x + y * y + z * z;

/** The sums of f, f c and f c^2. */
export function conservedOf(particles: Lattice, f: readonly Expr[]): { mass: Expr; momentum: Expr[]; trace: Expr } {
  return {
    mass: moment(particles, f, () => 1),
    momentum: AXES.map((axis) => moment(particles, f, (c) => c[axis])),
    trace: moment(particles, f, squared),
  };
}

export function gasOf(particles: Lattice, f: readonly Expr[]): Gas {
  const { mass, momentum, trace } = conservedOf(particles, f);
  const volume = divide(1, mass);
  const velocity = momentum.map((component) => multiply(component, volume));
  return { density: mass, velocity, temperature: formula`(${trace} * ${volume} - ${dot(velocity, velocity)}) / 3` };
}

export const listOf = ({ density, velocity, temperature }: Gas): Expr[] => [density, ...velocity, temperature];
export const gasOfList = ([density, x, y, z, temperature]: readonly Expr[]): Gas => ({
  density,
  velocity: [x, y, z],
  temperature,
});
