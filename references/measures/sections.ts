/** The error of a developed flow on a cross-section of its channel. */

import type { Snapshot } from '../problem.js';
import type { ExactFlow } from './exact-study.js';
import { compareFields, fieldErrors } from './norms.js';

/** `name.relL2`, of the velocity at the points nearest the plane x = place. Nothing if the Snapshot has no velocity. */
export function sectionError(
  name: string,
  snapshot: Snapshot,
  exact: ExactFlow,
  place: number,
): Record<string, number> {
  const distances = (snapshot.coordinates.x ?? snapshot.weights.map(() => place)).map((x) => Math.abs(x - place));
  const nearest = distances.reduce((least, distance) => Math.min(least, distance));
  const weights = snapshot.weights.map((weight, point) => (distances[point] <= nearest * (1 + 1e-6) ? weight : 0));
  const compared = compareFields(snapshot, (point) => exact(point, snapshot.time), true);
  const error = fieldErrors(compared, weights)['velocity.relL2'];
  return error === undefined ? {} : { [`${name}.relL2`]: error };
}
