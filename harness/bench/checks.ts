/** A speed means nothing if the run stood still or went wrong. */
import { weightedMean } from '../../references/measures/norms.js';
import { hasWalls, type Problem, type Snapshot } from '../../references/problem.js';
import type { Check } from '../../reports/results.js';
import type { Solver } from '../../solvers/solver.js';
import { type Bounds, isWithin } from '../verdicts/bounds.js';

/** All that is kept of a Snapshot, since a large one takes as much memory as the solver. */
export interface Totals {
  readonly mass?: number;
  /** The mean square of the velocity in the plane. */
  readonly motion: number;
}

export function totalsOf({ fields: { density, ux, uy }, weights }: Snapshot): Totals {
  const meanSquare = (values?: Float64Array): number =>
    values
      ? weightedMean(
          values.map((u) => u * u),
          weights,
        )
      : 0;
  return { mass: density && weightedMean(density, weights), motion: meanSquare(ux) + meanSquare(uy) };
}

function check(name: string, value: number, bounds: Bounds, reason: string): Check {
  const verdict = isWithin(value, bounds) ? 'pass' : 'fail';
  return { name, gate: 'property', value: Number.isFinite(value) ? value : null, ...bounds, verdict, reason };
}

export function benchChecks(solver: Solver, problem: Problem, before: Totals, after: Totals): Check[] {
  const change = Math.abs(after.motion / before.motion - 1);
  const moved = check(
    'flowChange',
    change,
    { min: 1e-12 },
    'the timed steps must change the flow by more than round-off',
  );
  if (before.mass === undefined || after.mass === undefined) return [moved];
  const [max, reason] =
    solver.guarantees?.conserves?.includes('mass') && !hasWalls(problem)
      ? [1e-9, 'a periodic box keeps its mass, to the round-off of a sum over many nodes']
      : [1e-2, 'a wall need not keep mass exactly, but so slow a flow changes no density by 1%'];
  return [moved, check('massDrift', Math.abs(after.mass / before.mass - 1), { max }, reason)];
}
