/** A velocity of the right shape and the wrong size, as when it is written in lattice units. */
import type { Diagnosis, Run } from '../../reports/results.js';
import { powerOfSpacing, type Reading, short } from './suspect.js';

/** No lattice Boltzmann flow is run faster than this. */
const FASTEST_LATTICE_SPEED = 0.35;
/** The share of the output that a single factor may leave unexplained. */
const SAME_SHAPE = 0.1;

/** The factor between a run's velocity profiles and their references, if one factor is all that parts them. */
function scaleOf({ curves = [] }: Run): { factor: number; peak: number } | undefined {
  const profiles = curves.filter(({ name, reference }) => /^u[xyz]$/.test(name) && reference);
  const [values, truths] = [
    profiles.flatMap((curve) => curve.values),
    profiles.flatMap((curve) => curve.reference ?? []),
  ];
  const inner = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((total, value, index) => total + value * b[index], 0);
  const factor = inner(values, truths) / inner(truths, truths);
  const unexplained = Math.sqrt(Math.abs(1 - (factor * inner(values, truths)) / inner(values, values)));
  return unexplained < SAME_SHAPE && factor > 0 ? { factor, peak: Math.max(...values.map(Math.abs)) } : undefined;
}

export interface UnitsFinding {
  readonly diagnosis: Diagnosis;
  /** True if the factor follows dt/dx under diffusive scaling, which no wrong coefficient would. */
  readonly certain: boolean;
}

export function latticeUnitsFinding(runs: readonly Run[]): UnitsFinding | undefined {
  const scales = runs.map(scaleOf);
  const finest = scales.at(-1);
  if (!finest || finest.peak > FASTEST_LATTICE_SPEED) return undefined;
  const readings = runs.flatMap(({ resolution, spacing = 1 / resolution }, level): Reading[] =>
    scales[level] ? [{ resolution, spacing, value: scales[level].factor }] : [],
  );
  const certain = Math.abs((powerOfSpacing(readings, (factor) => factor) ?? 0) - 1) < 0.1;
  // A constant factor points to units only if the true speed could not be a lattice speed.
  if (!certain && (finest.factor > 0.5 || finest.peak / finest.factor <= FASTEST_LATTICE_SPEED)) return undefined;
  const trend = certain ? ', a factor that shrinks with the spacing' : '';
  const hint = `the velocity has the right shape but is ${short(finest.factor)} times the true one${trend}: it looks like output in lattice units; multiply it by dx/dt`;
  return { certain, diagnosis: { quantity: 'units', measured: finest.factor, expected: 1, hint } };
}
