/** Small extracts of a Snapshot for the reports to draw. */
import type { Curve, History, Picture } from '../case.js';
import { AXES, type Axis, COORDINATES, type Snapshot, VELOCITY_FIELDS } from '../problem.js';
import type { Compared } from './norms.js';

const MOST_CURVE_POINTS = 400;
const MOST_PICTURE_LINES = 96;
/** A profile through a field is taken here, away from the lines of symmetry on which many flows vanish. */
const OFF_CENTRE = 0.3;

/** At most `most` evenly spread indices below `length`, the first and the last among them. */
export function thinned(length: number, most = MOST_CURVE_POINTS): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, index) => Math.round((index * (length - 1)) / Math.max(1, count - 1)));
}

const varyingAxes = ({ axes }: Snapshot): Axis[] => AXES.filter((axis) => axes && axes[axis].length > 1);

function pointIndex(
  axes: NonNullable<Snapshot['axes']>,
  chosen: Partial<Record<Axis, number>>,
  elsewhere: number,
): number {
  const [i, j, k] = AXES.map((axis) => chosen[axis] ?? Math.floor(elsewhere * axes[axis].length));
  return (k * axes[1].length + j) * axes[0].length + i;
}

/** The field along y, or along the only axis that varies. None if the points are scattered. */
export function profileOf(
  snapshot: Snapshot,
  name: string,
  { values, reference }: Pick<Compared, 'values'> & Partial<Compared>,
): Curve[] {
  const { axes } = snapshot;
  const varying = varyingAxes(snapshot);
  if (!axes || varying.length === 0) return [];
  const axis = varying.includes(1) ? 1 : varying[0];
  const lines = thinned(axes[axis].length);
  const points = lines.map((line) => pointIndex(axes, { [axis]: line }, OFF_CENTRE));
  return [
    {
      kind: 'profile',
      name,
      along: COORDINATES[axis],
      positions: lines.map((line) => axes[axis][line]),
      values: points.map((point) => values[point]),
      reference: reference && points.map((point) => reference[point]),
    },
  ];
}

/** The field on the middle plane of the first two axes that vary. None if fewer vary. */
export function pictureOf(snapshot: Snapshot, name: string, values: ArrayLike<number>): Picture[] {
  const { axes } = snapshot;
  const [across, up] = varyingAxes(snapshot);
  if (!axes || up === undefined) return [];
  const [columns, rows] = [across, up].map((axis) => thinned(axes[axis].length, MOST_PICTURE_LINES));
  const short = (value: number): number => Number(value.toPrecision(4));
  return [
    {
      name,
      x: columns.map((column) => axes[across][column]),
      y: rows.map((row) => axes[up][row]),
      values: rows.flatMap((row) =>
        columns.map((column) => short(values[pointIndex(axes, { [across]: column, [up]: row }, 0.5)])),
      ),
    },
  ];
}

export function speedPicture(snapshot: Snapshot): Picture[] {
  const components = VELOCITY_FIELDS.flatMap((name) => snapshot.fields[name] ?? []);
  if (components.length === 0 || varyingAxes(snapshot).length < 2) return [];
  return pictureOf(
    snapshot,
    'speed',
    snapshot.weights.map((_, point) => Math.hypot(...components.map((component) => component[point]))),
  );
}

export function seriesCurve({ t }: History['series'], name: string, values: readonly number[]): Curve {
  return { kind: 'series', name, along: 't', positions: t, values };
}
