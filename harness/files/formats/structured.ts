/** What VTK's and Tecplot's structured grids share: data on the points or in the cells between them. */
import { COORDINATES } from '../../../references/problem.js';
import { type Column, checkCount, Malformed, spreadLines, type Table } from '../table.js';

/** Along each of the three axes, the first fastest. */
export type Counts = readonly number[];

export const pointsIn = (counts: Counts): number =>
  checkCount(
    'the number of points',
    counts.reduce((product, count) => product * checkCount('a dimension', count), 1),
  );
const cellCounts = (counts: Counts): Counts => counts.map((count) => Math.max(1, count - 1));
export const cellsIn = (counts: Counts): number => pointsIn(cellCounts(counts));

/** The mean of each cell's corners. */
export function atCellCentres(column: Column, counts: Counts): Column {
  const [nx, ny] = counts;
  const [cx, cy] = cellCounts(counts);
  const [di, dj, dk] = [1, nx, nx * ny].map((stride, axis) => (counts[axis] > 1 ? stride : 0));
  const values = new Float64Array(cellsIn(counts)).map((_, cell) => {
    const corner = (cell % cx) + nx * (Math.floor(cell / cx) % cy) + nx * ny * Math.floor(cell / (cx * cy));
    const edge = (at: number): number => column.values[at] + column.values[at + di];
    const face = (at: number): number => edge(at) + edge(at + dj);
    return (face(corner) + face(corner + dk)) / 8;
  });
  return { ...column, values };
}

export function rectilinearPoints(lines: readonly Column[]): Column[] {
  return spreadLines(lines.map(({ values }) => values)).map((values, axis) => ({ ...lines[axis], values }));
}

/** `first` is the index of the first point along each axis. */
export function uniformPoints(counts: Counts, first: Counts, origin: Column, spacing: Column): Column[] {
  if ([origin, spacing].some(({ values }) => values.length !== 3 || !values.every(Number.isFinite)))
    throw new Malformed('the origin and the spacing must each be three numbers');
  // C prints six digits by default, and the error of the spacing adds up along the axis.
  const precision = 5e-6;
  return rectilinearPoints(
    counts.map((count, axis) => ({
      values: new Float64Array(count).map(
        (_, index) => origin.values[axis] + (first[axis] + index) * spacing.values[axis],
      ),
      precision,
    })),
  );
}

export interface Attributes {
  readonly point: readonly Column[];
  readonly cell: readonly Column[];
}

/** `points` is called only once there is data, so that a false header allocates nothing. */
export function gridTables(
  counts: Counts,
  points: () => Column[],
  { point, cell }: Attributes,
  time?: number,
): Table[] {
  if (point.length + cell.length === 0) throw new Malformed('it holds a grid, but no data; is the file cut short?');
  const nodes = points().map((column, axis) => ({ ...column, name: COORDINATES[axis] }));
  const centres = (): Column[] => nodes.map((column) => atCellCentres(column, counts));
  return [
    ...(point.length > 0 ? [{ title: 'points', time, columns: [...nodes, ...point] }] : []),
    ...(cell.length > 0 ? [{ title: 'cells', time, columns: [...centres(), ...cell] }] : []),
  ];
}
