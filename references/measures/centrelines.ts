/** Compares a lid-driven cavity of unit side with a table of its centreline velocities. */
import type { Curve, Measurement, Table } from '../case.js';
import type { Snapshot, Vector } from '../problem.js';
import { speedPicture } from './figures.js';
import { axesOf, interpolate } from './interpolate.js';
import { errorNorms } from './norms.js';

/** ux is given along x = 1/2 and uy along y = 1/2; in a cube, both on z = 1/2. */
export interface CentrelineRow {
  readonly component: 'ux' | 'uy';
  readonly position: number;
  readonly value: number;
}

const LINES = [
  { component: 'ux', along: 'y', axis: 1 },
  { component: 'uy', along: 'x', axis: 0 },
] as const;

const placeOf = ({ component, position }: CentrelineRow): Vector =>
  component === 'ux' ? [0.5, position, 0.5] : [position, 0.5, 0.5];

/** Norms over the table's points, less those on the walls. A profile is taken to be the centreline along which it runs. */
export function measureCentrelines(snapshot: Snapshot, table: readonly CentrelineRow[]): Measurement {
  const curves = LINES.flatMap(({ component, along, axis }): (Curve & { reference: number[] })[] => {
    const field = snapshot.fields[component];
    if (!field || axesOf(snapshot)[axis].length < 2) return [];
    const rows = table.filter((row) => row.component === component && row.position > 0 && row.position < 1);
    const [positions, reference] = [rows.map((row) => row.position), rows.map((row) => row.value)];
    return [
      {
        kind: 'profile',
        name: component,
        along,
        positions,
        reference,
        values: rows.map((row) => interpolate(snapshot, field, placeOf(row))),
      },
    ];
  });
  const normsOf = (name: string, lines: typeof curves): Record<string, number> => {
    const [values, reference] = [lines.flatMap((line) => line.values), lines.flatMap((line) => line.reference)];
    return values.length > 0
      ? errorNorms(
          name,
          [{ values, reference }],
          values.map(() => 1),
        )
      : {};
  };
  const metrics = Object.assign(normsOf('velocity', curves), ...curves.map((curve) => normsOf(curve.name, [curve])));
  return { metrics, curves, pictures: speedPicture(snapshot) };
}

export function centrelineTable(rows: readonly CentrelineRow[]): Table {
  return {
    x: rows.map((row) => placeOf(row)[0]),
    y: rows.map((row) => placeOf(row)[1]),
    component: rows.map((row) => row.component),
    value: rows.map((row) => row.value),
  };
}
