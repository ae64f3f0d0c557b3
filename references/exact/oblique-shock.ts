/** The regular reflection of a plane shock from a wall, from the Rankine-Hugoniot relations of an ideal gas. */
import { bisect } from '../numerics/bisect.js';

export interface Stream {
  readonly density: number;
  readonly pressure: number;
  readonly ux: number;
  readonly uy: number;
}

export interface Reflection {
  /** Before the incident shock, between the two, and behind the reflected one. */
  readonly streams: readonly [Stream, Stream, Stream];
  /** The reflected shock's angle to the wall, in radians. */
  readonly reflectedAngle: number;
}

const SCAN = 1000;

export const machOf = ({ density, pressure, ux, uy }: Stream, gamma: number): number =>
  Math.hypot(ux, uy) / Math.sqrt((gamma * pressure) / density);

/** Behind a shock at rest that is inclined to the x axis by `slope` radians. */
function behind({ density, pressure, ux, uy }: Stream, slope: number, gamma: number): Stream {
  const [nx, ny] = [Math.sin(slope), -Math.cos(slope)];
  const normal = ux * nx + uy * ny;
  const squaredMach = (density * normal ** 2) / (gamma * pressure);
  const compression = ((gamma + 1) * squaredMach) / ((gamma - 1) * squaredMach + 2);
  const slowing = normal * (1 - 1 / compression);
  return {
    density: density * compression,
    pressure: pressure + density * normal * slowing,
    ux: ux - slowing * nx,
    uy: uy - slowing * ny,
  };
}

/** `inflow` runs along the wall, and the incident shock comes down to it at `angle` radians. */
export function reflectShock(inflow: Stream, angle: number, gamma: number): Reflection {
  if (!(machOf(inflow, gamma) * Math.sin(angle) > 1))
    throw new RangeError('there is no shock at this angle: mach times its sine must be above 1');
  const between = behind(inflow, -angle, gamma);
  // The weak solution is the first, from the Mach angle upwards, that turns the stream back along the wall.
  const weakest = Math.asin(1 / machOf(between, gamma)) + Math.atan2(between.uy, between.ux);
  const turnsEnough = (slope: number): boolean => behind(between, slope, gamma).uy >= 0;
  const step = (Math.PI / 2 - weakest) / SCAN;
  const enough = Array.from({ length: SCAN }, (_, index) => weakest + index * step).find(turnsEnough);
  if (enough === undefined)
    throw new RangeError('at this mach and angle the reflection is not regular: lower the angle');
  const [, high] = bisect(enough - step, enough, (slope) => !turnsEnough(slope));
  return { streams: [inflow, between, { ...behind(between, high, gamma), uy: 0 }], reflectedAngle: high };
}
