/** Domains and fields of the triangular lattice. */
import type { Geometry } from '../../domains.js';
import { weightedMean } from '../../measures/norms.js';
import { type FieldName, PERIODIC, type Sides, type Snapshot } from '../../problem.js';

export const heightOf = (rows: number): number => (rows * Math.sqrt(3)) / 2;

/** Resolution n means n blocks across the rows. With `layered`, each block is as wide as the domain. */
export function siteBox(columns: number, rows: number, layered: boolean, walls: Sides = PERIODIC): Geometry {
  if (rows % 2 !== 0) throw new RangeError(`rows must be even, as every other row is shifted; it is ${rows}`);
  return {
    domain: {
      dimensions: 2,
      origin: [0, 0, 0],
      size: [columns, heightOf(rows), 1],
      unitLength: rows,
      uniform: [layered, false, true],
    },
    boundaries: [PERIODIC, walls, PERIODIC],
  };
}

export function fieldOf({ fields }: Snapshot, name: FieldName): Float64Array {
  const values = fields[name];
  if (!values) throw new Error(`the solver gave no ${name}, which a lattice gas is measured by`);
  return values;
}

/** The mean over the fluid of a function of the point's index. */
export const siteMean = ({ weights }: Snapshot, value: (point: number) => number): number =>
  weightedMean(
    weights.map((_, point) => value(point)),
    weights,
  );

/** The amplitude of wave(k x) or wave(k y) in the mass flux, over the mean density. Unlike the velocity, that is linear in the bits. */
export function fluxAmplitude(
  snapshot: Snapshot,
  name: 'ux' | 'uy',
  along: 'x' | 'y',
  wave: (position: number) => number,
): number {
  const [density, velocity] = [fieldOf(snapshot, 'density'), fieldOf(snapshot, name)];
  const positions = snapshot.coordinates[along];
  const projection = siteMean(snapshot, (point) => density[point] * velocity[point] * wave(positions?.[point] ?? 0));
  return (2 * projection) / weightedMean(density, snapshot.weights);
}
