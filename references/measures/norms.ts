/** Norms of a field's error, as volume means, so that they do not depend on the grid. */
import {
  FIELDS,
  type FieldName,
  pointOf,
  type Snapshot,
  type State,
  VELOCITY_FIELDS,
  type Vector,
} from '../problem.js';

/** One component: what the solver gave and what is true, at the same points. */
export interface Compared {
  readonly values: ArrayLike<number>;
  readonly reference: ArrayLike<number>;
}

export function weightedMean(values: ArrayLike<number>, weights: ArrayLike<number>): number {
  let [total, volume] = [0, 0];
  for (let point = 0; point < weights.length; point++) {
    if (weights[point] === 0) continue;
    total += weights[point] * values[point];
    volume += weights[point];
  }
  return total / volume;
}

/** `name.l1` and so on. Several components are one vector. There is no `relL2` where the reference is 0. */
export function errorNorms(
  name: string,
  components: readonly Compared[],
  weights: ArrayLike<number>,
): Record<string, number> {
  let [volume, absolute, squared, referenceSquared, largest] = [0, 0, 0, 0, 0];
  for (let point = 0; point < weights.length; point++) {
    const weight = weights[point];
    if (weight === 0) continue;
    let error = 0;
    for (const { values, reference } of components) {
      error += (values[point] - reference[point]) ** 2;
      referenceSquared += weight * reference[point] ** 2;
    }
    volume += weight;
    squared += weight * error;
    absolute += weight * Math.sqrt(error);
    largest = Math.max(largest, error);
  }
  return {
    [`${name}.l1`]: absolute / volume,
    [`${name}.l2`]: Math.sqrt(squared / volume),
    [`${name}.linf`]: Math.sqrt(largest),
    ...(referenceSquared > 0 && { [`${name}.relL2`]: Math.sqrt(squared / referenceSquared) }),
  };
}

export type ComparedFields = Partial<Record<FieldName, Compared>>;

/**
 * Each field that the Snapshot has and the truth gives, side by side; a velocity component that the truth leaves out is 0.
 * With `gaugePressure`, pressure is defined up to a constant, so its mean is taken from both.
 */
export function compareFields(
  snapshot: Snapshot,
  truth: (point: Vector) => State,
  gaugePressure: boolean,
): ComparedFields {
  const { weights, fields } = snapshot;
  const known = truth(pointOf(snapshot, 0));
  const hasVelocity = VELOCITY_FIELDS.some((name) => name in known);
  const names = FIELDS.filter((name) => fields[name] && (name in known || (hasVelocity && name.startsWith('u'))));
  const references = names.map(() => new Float64Array(weights.length));
  for (let point = 0; point < weights.length; point++) {
    const state = truth(pointOf(snapshot, point));
    for (let field = 0; field < names.length; field++) references[field][point] = state[names[field]] ?? 0;
  }
  const level = (name: FieldName, values: Float64Array): Float64Array => {
    if (name !== 'pressure' || !gaugePressure) return values;
    const mean = weightedMean(values, weights);
    return values.map((value) => value - mean);
  };
  return Object.fromEntries(
    names.map((name, field) => [
      name,
      { values: level(name, fields[name] as Float64Array), reference: level(name, references[field]) },
    ]),
  );
}

/** The norms of every compared field, and of `velocity`: the vector of the components that are present. */
export function fieldErrors(compared: ComparedFields, weights: ArrayLike<number>): Record<string, number> {
  const components = VELOCITY_FIELDS.flatMap((name) => compared[name] ?? []);
  return Object.assign(
    components.length > 0 ? errorNorms('velocity', components, weights) : {},
    ...Object.entries(compared).map(([name, field]) => errorNorms(name, [field], weights)),
  );
}

/** `name.error`, relative to the true value; nothing if the figure was not measured. */
export function relativeError(name: string, measured: number | undefined, truth: number): Record<string, number> {
  return measured === undefined ? {} : { [`${name}.error`]: Math.abs(measured / truth - 1) };
}
