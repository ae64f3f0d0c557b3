/** Velocity sets as data. */
import { type Vector, vector } from '../../references/problem.js';

export interface Lattice {
  readonly name: string;
  readonly dimensions: 2 | 3;
  /** In index steps for each time step. */
  readonly velocities: readonly Vector[];
  readonly weights: readonly number[];
  /** The index of each velocity's reverse. */
  readonly opposite: readonly number[];
  /** The second moment of the weights, where it is not 1/3. */
  readonly soundSpeedSquared?: number;
}

/** 1 / cs^2: the density for a unit of pressure. */
export const complianceOf = (lattice?: Lattice): number => 1 / (lattice?.soundSpeedSquared ?? 1 / 3);

/** One velocity and its weight, standing for all its images under changes of sign and swaps of axes. */
export type Shell = readonly [velocity: readonly number[], weight: number];

/** Every vector whose components are those given, in any order and with any signs. */
export function imagesOf(components: readonly number[]): Vector[] {
  const arrange = (left: readonly number[]): number[][] =>
    left.length === 0
      ? [[]]
      : left.flatMap((value, index) =>
          arrange(left.toSpliced(index, 1)).flatMap((rest) => [
            [value, ...rest],
            [0 - value, ...rest],
          ]),
        );
  const distinct = new Map(arrange(components).map(([x, y, z = 0]): [string, Vector] => [`${x},${y},${z}`, [x, y, z]]));
  return [...distinct.values()];
}

export function latticeOfShells(name: string, shells: readonly Shell[]): Lattice {
  const members = shells.flatMap(([velocity, weight]) => imagesOf(velocity).map((image) => ({ image, weight })));
  const velocities = members.map(({ image }) => image);
  return {
    name,
    dimensions: shells[0][0].length === 3 ? 3 : 2,
    velocities,
    weights: members.map(({ weight }) => weight),
    opposite: velocities.map((c) => velocities.findIndex((other) => other.every((value, axis) => value === -c[axis]))),
  };
}

/** The most index steps that any velocity takes along an axis. */
export const reachOf = (lattice: Lattice): number => Math.max(...lattice.velocities.flat());

/** The direction whose components along the given axes are reversed. */
export function mirrored({ velocities }: Lattice, direction: number, axes: readonly number[]): number {
  const image = vector((axis) => (axes.includes(axis) ? -1 : 1) * velocities[direction][axis]);
  return velocities.findIndex((c) => c.every((component, axis) => component === image[axis]));
}
