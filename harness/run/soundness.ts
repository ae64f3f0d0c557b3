/** Refuses a Snapshot that no measurement could be trusted on. */
import { type Problem, pointOf, type Snapshot } from '../../references/problem.js';
import { Divergence } from '../../solvers/solver.js';

/** A speed this many times the flow's own is a blow-up that has not yet overflowed. */
const RUNAWAY = 1e6;

function complaint(problem: Problem, name: string): (value: number) => string | undefined {
  // A few sites of a lattice gas may well be empty.
  const positive =
    (name === 'density' && problem.physics.kind !== 'lattice-gas') ||
    (problem.physics.kind === 'gas' && (name === 'temperature' || name === 'pressure'));
  const limit =
    name.startsWith('u') && problem.physics.kind !== 'gas' ? RUNAWAY * problem.scales.speed : Number.MAX_VALUE;
  return (value) =>
    Math.abs(value) <= limit && (!positive || value > 0) ? undefined : `${name} is ${Number(value.toPrecision(3))}`;
}

/** Throws a Divergence for values that are not finite or not physical, and an Error for a Snapshot of the wrong shape. */
export function assertSound(problem: Problem, snapshot: Snapshot, step?: number): void {
  if (!snapshot) throw new Error('advance() gave no Snapshot');
  const { weights, fields, coordinates } = snapshot;
  if (!weights?.some((weight) => weight > 0) || Object.keys(fields ?? {}).length === 0)
    throw new Error('the solver gave an empty field');
  for (const [name, values] of Object.entries({ ...coordinates, ...fields })) {
    if (values.length !== weights.length)
      throw new Error(`the solver gave ${values.length} values of ${name} for ${weights.length} points`);
  }
  for (const [name, values] of Object.entries(fields)) {
    const complain = complaint(problem, name);
    for (let point = 0; point < weights.length; point++) {
      const trouble = weights[point] > 0 && complain(values[point]);
      if (!trouble) continue;
      const place = pointOf(snapshot, point)
        .slice(0, problem.domain.dimensions)
        .map((value) => Number(value.toPrecision(3)));
      throw new Divergence(`${trouble} at (${place.join(', ')})`, step);
    }
  }
}
