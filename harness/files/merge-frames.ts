/** Joins the files that hold different fields of one solution. */
import { AXES, COORDINATES } from '../../references/problem.js';
import { UsageError } from '../usage-error.js';
import type { Frame } from './frames.js';
import { rangeOf, spreadLines } from './table.js';

export interface FileFrame extends Frame {
  readonly path: string;
}

function samePoints(a: Frame, b: Frame): boolean {
  return (
    a.weights.length === b.weights.length &&
    COORDINATES.every((name) => {
      const [one, other] = [a.coordinates[name], b.coordinates[name]];
      if (!one || !other)
        return one === other || [one, other].every((line) => !line || line.every((x) => x === line[0]));
      const [lowest, highest] = rangeOf(one);
      return one.every((value, point) => Math.abs(value - other[point]) <= 1e-4 * (highest - lowest));
    })
  );
}

const lineOf = ({ axes }: Frame): number | undefined => {
  const varying = AXES.filter((axis) => axes && axes[axis].length > 1);
  return varying.length === 1 ? varying[0] : undefined;
};

/** Two centrelines, each spread across the other, make a grid that is right on both. Each gives its cross flow. */
function crossed(a: Frame, b: Frame): Frame | undefined {
  const [alongX, alongY] = [0, 1].map((axis) => [a, b].find((frame) => lineOf(frame) === axis));
  if (!alongX?.axes || !alongY?.axes || !alongX.fields.uy || !alongY.fields.ux) return undefined;
  const axes = [alongX.axes[0], alongY.axes[1], alongX.axes[2]] as const;
  const [x, y] = spreadLines(axes);
  const [uy, ux] = spreadLines([alongX.fields.uy, alongY.fields.ux]);
  return { ...a, axes, coordinates: { x, y }, fields: { ux, uy }, weights: x.map(() => 1) };
}

function merge(a: FileFrame, b: FileFrame, profiles: boolean): FileFrame {
  const shared = {
    path: a.path,
    time: a.time ?? b.time,
    precision: Math.max(a.precision ?? 0, b.precision ?? 0) || undefined,
  };
  const cross = profiles && crossed(a, b);
  if (cross) return { ...cross, ...shared };
  const both = `${a.path} and ${b.path}`;
  const repeated = Object.keys(a.fields).find((name) => name in b.fields);
  if (repeated)
    throw new UsageError(`${both} both hold ${repeated} at resolution ${a.resolution}; judge them one at a time`);
  if (!samePoints(a, b))
    throw new UsageError(`${both} hold their fields at different points; judge them one at a time`);
  return { ...a, ...shared, fields: { ...a.fields, ...b.fields } };
}

/** Frames of one resolution, as one frame for each time, earliest first. */
export function mergeFrames(frames: readonly FileFrame[], profiles: boolean): FileFrame[] {
  const [, latest] = rangeOf(frames.map(({ time }) => time ?? Number.NaN));
  const byTime = new Map<number, FileFrame>();
  for (const frame of frames) {
    const earlier = byTime.get(frame.time ?? latest);
    byTime.set(frame.time ?? latest, earlier ? merge(earlier, frame, profiles) : frame);
  }
  return [...byTime].sort(([a], [b]) => a - b).map(([, frame]) => frame);
}
