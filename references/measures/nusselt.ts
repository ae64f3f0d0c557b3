/**
 * Nusselt numbers of a unit gap whose wall at 0 has the temperature 1 and whose wall at 1 has 0, at unit diffusivity.
 * They need only a Snapshot, so they serve nodes on the walls, nodes off them, and stretched grids alike.
 */
import { AXES, type Axis, COORDINATES, type Snapshot, VELOCITY_FIELDS } from '../problem.js';
import { interpolateLine } from './interpolate.js';
import { weightedMean } from './norms.js';

/** A point nearer to a wall than this is on it. */
const ON_WALL = 1e-6;

/** 1 + <u (T - 1/2)>: the mean heat flux. Taking out the mean temperature keeps a small net flow from counting. */
function volumeNusselt({ weights }: Snapshot, speed: Float64Array, temperature: Float64Array): number {
  const carried = speed.map((u, point) => u * (temperature[point] - 0.5));
  return 1 + weightedMean(carried, weights);
}

/** The heat flux through a wall at each point of the first layer off it, from a parabola through the wall and two layers. */
function wallFlux(snapshot: Snapshot, temperature: Float64Array, axis: Axis, side: 0 | 1): WallFlux | undefined {
  const { axes, weights } = snapshot;
  if (!axes) return undefined;
  const layers = Array.from(axes[axis], (position, line) => ({ line, depth: side === 0 ? position : 1 - position }))
    .filter(({ depth }) => depth > ON_WALL)
    .sort((a, b) => a.depth - b.depth);
  if (layers.length < 2) return undefined;
  const [near, far] = layers;
  const stride = AXES.slice(0, axis).reduce((product: number, lower) => product * axes[lower].length, 1);
  const points = [...weights.keys()].filter((point) => Math.floor(point / stride) % axes[axis].length === near.line);
  const flux = points.map((point) => {
    const [first, second] = [near, far].map(
      ({ line, depth }) => (temperature[point + (line - near.line) * stride] - (1 - side)) / depth,
    );
    return ((side === 0 ? -1 : 1) * (first * far.depth - second * near.depth)) / (far.depth - near.depth);
  });
  return { flux, areas: points.map((point) => weights[point]) };
}

interface WallFlux {
  readonly flux: readonly number[];
  readonly areas: readonly number[];
}

/** The mean over the hot wall's line at z = 1/2 of a cube heated along x. */
function midplaneNusselt({ axes }: Snapshot, { flux, areas }: WallFlux): number | undefined {
  if (!axes || axes[2].length < 2) return undefined;
  const [, heights, spans] = axes;
  const line = heights.map((_, row) => {
    const alongSpan = spans.map((_, layer) => flux[layer * heights.length + row]);
    return interpolateLine(spans, alongSpan, 0.5);
  });
  return weightedMean(line, areas.slice(0, line.length));
}

/**
 * `nusselt` is the mean flux through the volume, or through the walls if the Snapshot has no velocity. `wallNusselt` is
 * the mean of both walls. `linkNusselt` is the solver's own count of the heat that leaves the hot wall, if it gives one
 * as the quantity `heatFluxX` or `heatFluxY`. In a steady flow all three are equal in the limit.
 */
export function nusseltNumbers(snapshot: Snapshot, axis: Axis): Record<string, number> {
  const { temperature, [VELOCITY_FIELDS[axis]]: speed } = snapshot.fields;
  if (!temperature) return {};
  const [hot, cold] = [wallFlux(snapshot, temperature, axis, 0), wallFlux(snapshot, temperature, axis, 1)];
  const wallNusselt = hot && cold && (weightedMean(hot.flux, hot.areas) + weightedMean(cold.flux, cold.areas)) / 2;
  const numbers = {
    nusselt: speed ? volumeNusselt(snapshot, speed, temperature) : wallNusselt,
    wallNusselt,
    midplaneNusselt: hot && axis === 0 ? midplaneNusselt(snapshot, hot) : undefined,
    linkNusselt: snapshot.quantities?.[`heatFlux${COORDINATES[axis].toUpperCase()}`],
  };
  return Object.fromEntries(
    Object.entries(numbers).filter((entry): entry is [string, number] => entry[1] !== undefined),
  );
}
