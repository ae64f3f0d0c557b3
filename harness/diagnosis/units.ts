/** A velocity of the right shape and the wrong size, as when it is written in lattice units. */
import type { Problem } from '../../references/problem.js';
import type { Diagnosis, Run } from '../../reports/results.js';
import { powerOfSpacing, type Reading, short } from './suspect.js';

/** No lattice Boltzmann flow is run faster than this. */
const FASTEST_LATTICE_SPEED = 0.35;
/** The share of the output that a single factor may leave unexplained. */
const SAME_SHAPE = 0.1;

/** The factor between a run's profiles and their references, if one factor is all that parts them. */
export function scaleOf({ curves = [] }: Run, names: RegExp): { factor: number; peak: number } | undefined {
  const profiles = curves.filter(({ name, reference }) => names.test(name) && reference);
  const [values, truths] = [
    profiles.flatMap((curve) => curve.values),
    profiles.flatMap((curve) => curve.reference ?? []),
  ];
  const inner = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((total, value, index) => total + value * b[index], 0);
  const factor = inner(values, truths) / inner(truths, truths);
  const unexplained = Math.sqrt(Math.abs(1 - (factor * inner(values, truths)) / inner(values, values)));
  return unexplained < SAME_SHAPE ? { factor, peak: Math.max(...values.map(Math.abs)) } : undefined;
}

export interface UnitsFinding {
  readonly diagnosis: Diagnosis;
  /** True if the factor follows dt/dx under diffusive scaling, which no wrong coefficient would. */
  readonly certain: boolean;
  /** True if the true speed could not be a lattice speed, or the factor is beyond a slip of 2 or 3 in a coefficient. */
  readonly likely: boolean;
}

export function latticeUnitsFinding({ schedule }: Problem, runs: readonly Run[]): UnitsFinding | undefined {
  const scales = runs.map((run) => scaleOf(run, /^u[xyz]$/));
  const finest = scales.at(-1);
  if (!finest || finest.factor <= 0 || finest.peak > FASTEST_LATTICE_SPEED) return undefined;
  const readings = runs.flatMap(({ resolution, spacing = 1 / resolution }, level): Reading[] =>
    scales[level] ? [{ resolution, spacing, value: scales[level].factor }] : [],
  );
  const certain = Math.abs((powerOfSpacing(readings, (factor) => factor) ?? 0) - 1) < 0.1;
  if (!certain && finest.factor > 0.8) return undefined;
  // A decay can turn a small slip in a rate into any factor; a steady flow cannot.
  const likely =
    (finest.factor < 0.25 && schedule.kind === 'steady') ||
    (finest.factor <= 0.5 && finest.peak / finest.factor > FASTEST_LATTICE_SPEED);
  const trend = certain ? ', a factor that shrinks with the spacing' : '';
  const hint = `the velocity has the right shape but is ${short(finest.factor)} times the true one${trend}: it looks like output in lattice units; multiply it by dx/dt`;
  return { certain, likely, diagnosis: { quantity: 'units', measured: finest.factor, expected: 1, hint } };
}

/** What a reader says of a file whose points are one unit apart and do not fit the domain. */
export const LATTICE_COORDINATES = 'Its points are 1 apart, as in lattice units';

/** `reason` is why a run gave nothing to measure. */
export function coordinatesFinding(reason: string): Diagnosis[] {
  const hint =
    'the coordinates look like lattice units: write x = (i + 1/2) dx for cell i, and multiply the velocity by dx/dt';
  return reason.includes(LATTICE_COORDINATES) ? [{ quantity: 'units', hint }] : [];
}
