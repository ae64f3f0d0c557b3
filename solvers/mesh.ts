/** Where the nodes of a rectilinear grid lie in a Problem's domain, and the Snapshot that they give. */
import {
  AXES,
  type Axis,
  COORDINATES,
  type Domain,
  type PerAxis,
  type Problem,
  type Snapshot,
  type Vector,
  vector,
} from '../references/problem.js';

export interface Mesh {
  readonly dimensions: 2 | 3;
  /** Nodes along each axis. */
  readonly counts: Vector;
  /** Their positions. */
  readonly axes: PerAxis<Float64Array>;
  /** The length that each stands for. */
  readonly widths: PerAxis<Float64Array>;
}

/** `cell`: boundaries lie half a spacing outside the last nodes. `vertex`: they lie on them. `open-vertex`: only inlets and outlets do. */
export type Placement = 'cell' | 'vertex' | 'open-vertex';

const exactCells = (domain: Domain, resolution: number, axis: Axis): number =>
  domain.uniform[axis] ? 1 : (resolution * domain.size[axis]) / domain.unitLength;

/** Square cells along each axis; one along an axis where nothing varies. */
export function cellCounts(domain: Domain, resolution: number): Vector {
  return vector((axis) => Math.round(exactCells(domain, resolution, axis)));
}

/** True, or why square cells do not fill the domain. */
export function fitsSquareCells(domain: Domain, resolution: number): true | string {
  for (const axis of AXES) {
    const cells = exactCells(domain, resolution, axis);
    if (Math.abs(cells - Math.round(cells)) > 1e-6) {
      return `resolution ${resolution} gives ${Number(cells.toFixed(3))} square cells along ${COORDINATES[axis]}, not a whole number`;
    }
  }
  return true;
}

/** A mesh whose nodes lie midway between the given cell faces. */
export function meshOfFaces(dimensions: 2 | 3, faces: PerAxis<Float64Array>): Mesh {
  const between = (combine: (low: number, high: number) => number): PerAxis<Float64Array> => {
    const [x, y, z] = faces.map((line) => line.slice(1).map((high, index) => combine(line[index], high)));
    return [x, y, z];
  };
  return {
    dimensions,
    counts: vector((axis) => faces[axis].length - 1),
    axes: between((low, high) => (low + high) / 2),
    widths: between((low, high) => high - low),
  };
}

export function uniformMesh({ domain, boundaries }: Problem, resolution: number, placement: Placement = 'cell'): Mesh {
  const cells = cellCounts(domain, resolution);
  const [x, y, z] = AXES.map((axis) => {
    const spacing = domain.size[axis] / cells[axis];
    const { kind } = boundaries[axis][0];
    const onSides = kind !== 'periodic' && (placement === 'vertex' || (placement === 'open-vertex' && kind !== 'wall'));
    const length = cells[axis] + (onSides ? 1 : 0);
    return {
      positions: Float64Array.from(
        { length },
        (_, index) => domain.origin[axis] + (index + (onSides ? 0 : 0.5)) * spacing,
      ),
      widths: Float64Array.from({ length }, (_, index) =>
        onSides && index % cells[axis] === 0 ? spacing / 2 : spacing,
      ),
    };
  });
  return {
    dimensions: domain.dimensions,
    counts: [x.positions.length, y.positions.length, z.positions.length],
    axes: [x.positions, y.positions, z.positions],
    widths: [x.widths, y.widths, z.widths],
  };
}

export function pointAt({ axes, dimensions }: Mesh, [i, j, k]: Vector): Vector {
  return [axes[0][i], axes[1][j], dimensions === 3 ? axes[2][k] : 0];
}

/** The part of a Snapshot that does not change in time. */
export function geometryOf({
  counts,
  axes,
  widths,
  dimensions,
}: Mesh): Pick<Snapshot, 'coordinates' | 'weights' | 'axes'> {
  const [x, y, z, weights] = Array.from({ length: 4 }, () => new Float64Array(counts[0] * counts[1] * counts[2]));
  let index = 0;
  for (let k = 0; k < counts[2]; k++) {
    for (let j = 0; j < counts[1]; j++) {
      for (let i = 0; i < counts[0]; i++, index++) {
        x[index] = axes[0][i];
        y[index] = axes[1][j];
        if (dimensions === 3) z[index] = axes[2][k];
        weights[index] = widths[0][i] * widths[1][j] * widths[2][k];
      }
    }
  }
  return dimensions === 3
    ? { coordinates: { x, y, z }, weights, axes }
    : { coordinates: { x, y }, weights, axes: [axes[0], axes[1], Float64Array.of(0)] };
}

export function periodicAxes({ boundaries }: Problem): PerAxis<boolean> {
  const [x, y, z] = boundaries.map(([low]) => low.kind === 'periodic');
  return [x, y, z];
}

export const varyingAxes = ({ domain }: Problem): Axis[] => AXES.filter((axis) => !domain.uniform[axis]);

/** True, or why the boundaries lie too close together for rules that read so many cells. */
export function hasCellsBetween({ domain, boundaries }: Problem, resolution: number, fewest: number): true | string {
  const cells = cellCounts(domain, resolution);
  const cramped = boundaries.some(([low], axis) => low.kind !== 'periodic' && cells[axis] < fewest);
  return !cramped || `it needs at least ${fewest} cells between boundaries`;
}
