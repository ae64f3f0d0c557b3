/** Where a plane flow turns about a point, and where it returns to a wall. */
import type { Snapshot } from '../problem.js';
import { axesOf, interpolate, risesThrough } from './interpolate.js';

type Pair = readonly [number, number];

const NEWTON_STEPS = 8;
/** Of a cell: the step of the differences in Newton's method. */
const PROBE = 1e-3;

/** Twice the area that the velocity sweeps round a cell, if it makes one turn with it as about a vortex; else 0. */
function swirlOf(corners: readonly Pair[]): number {
  const turns = corners.map(([u, v], index) => {
    const [nextU, nextV] = corners[(index + 1) % corners.length];
    return u * nextV - v * nextU;
  });
  return turns.every((turn) => turn >= 0) ? turns.reduce((total, turn) => total + turn) : 0;
}

/**
 * The point of the plane at `z` about which (ux, uy) turns fastest, among those with x and y between `from` and `to`.
 * `undefined` if there is none, or the Snapshot has no velocity.
 */
export function vortexCentre(snapshot: Snapshot, z: number, from: Pair, to: Pair): Pair | undefined {
  const { ux, uy } = snapshot.fields;
  if (!ux || !uy) return undefined;
  const at = (x: number, y: number): Pair => [
    interpolate(snapshot, ux, [x, y, z]),
    interpolate(snapshot, uy, [x, y, z]),
  ];
  const [xs, ys] = [0, 1].map((axis) =>
    [...axesOf(snapshot)[axis]].filter((line) => line > from[axis] && line < to[axis]),
  );
  const plane = ys.map((y) => xs.map((x) => at(x, y)));
  let strongest = { i: 0, j: 0, swirl: 0 };
  for (let j = 0; j + 1 < ys.length; j++) {
    for (let i = 0; i + 1 < xs.length; i++) {
      const swirl = swirlOf([plane[j][i], plane[j][i + 1], plane[j + 1][i + 1], plane[j + 1][i]]);
      if (swirl > strongest.swirl) strongest = { i, j, swirl };
    }
  }
  const { i, j, swirl } = strongest;
  if (swirl === 0) return undefined;

  const probe = PROBE * (xs[i + 1] - xs[i]);
  let [x, y] = [(xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const [u, v] = at(x, y);
    const [[a, c], [b, d]] = [at(x + probe, y), at(x, y + probe)].map(([p, q]) => [(p - u) / probe, (q - v) / probe]);
    x -= (d * u - b * v) / (a * d - b * c);
    y -= (a * v - c * u) / (a * d - b * c);
  }
  return [x, y];
}

/** The shear rate on the wall y = 0 at each x, from a parabola through the wall and the two rows next to it. */
export function floorShear(snapshot: Snapshot): { positions: number[]; values: number[] } | undefined {
  const [{ ux }, [xs, ys]] = [snapshot.fields, axesOf(snapshot)];
  const near = ys.findIndex((y) => y > 1e-9);
  if (!ux || near < 0 || near + 1 >= ys.length) return undefined;
  const slope = (row: number, column: number): number => ux[row * xs.length + column] / ys[row];
  const values = Array.from(
    xs,
    (_, column) =>
      (slope(near, column) * ys[near + 1] - slope(near + 1, column) * ys[near]) / (ys[near + 1] - ys[near]),
  );
  return { positions: [...xs], values };
}

/** The last place at which the values rise through zero; 0 if they never do. */
export function lastRise({ positions, values }: { positions: number[]; values: number[] }): number {
  return risesThrough(positions, values).at(-1) ?? 0;
}
