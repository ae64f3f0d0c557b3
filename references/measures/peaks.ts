/** The largest value of a field along a line, found between the grid's points. */
import type { Curve } from '../case.js';
import { type Axis, COORDINATES, type FieldName, type Snapshot, vector } from '../problem.js';
import { interpolate, interpolateLine } from './interpolate.js';

/** Samples between the two neighbours of the largest point: they place the peak to a thousandth of a cell. */
const SAMPLES = 2000;

/** A field along the line through the centre of the unit square or cube. None if the Snapshot cannot give it. */
export function centreline(snapshot: Snapshot, name: FieldName, along: Axis): Curve | undefined {
  const [field, lines] = [snapshot.fields[name], snapshot.axes?.[along]];
  if (!field || !lines || lines.length < 3) return undefined;
  const positions = [...lines];
  const places = positions.map((position) => vector((axis) => (axis === along ? position : 0.5)));
  const values = places.map((place) => interpolate(snapshot, field, place));
  return { kind: 'profile', name, along: COORDINATES[along], positions, values };
}

export function peakOf({ positions, values }: Curve): { value: number; position: number } {
  const top = values.indexOf(Math.max(...values));
  const [from, to] = [positions[top - 1] ?? positions[top], positions[top + 1] ?? positions[top]];
  let peak = { value: values[top], position: positions[top] };
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const position = from + ((to - from) * sample) / SAMPLES;
    const value = interpolateLine(positions, values, position);
    if (value > peak.value) peak = { value, position };
  }
  return peak;
}
