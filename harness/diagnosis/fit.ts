/** Finds the member of a family of flows that is nearest to what a solver gave. */
import type { ExactFlow } from '../../references/measures/exact-study.js';
import { weightedMean } from '../../references/measures/norms.js';
import type { FieldName } from '../../references/problem.js';
import type { Evidence } from './evidence.js';

/** The flows that one kind of fault would give. */
export interface Family {
  /** Ascending values that bracket the one sought. */
  readonly candidates: readonly number[];
  /** May throw a RangeError for a value that makes no sense. */
  flow(value: number): ExactFlow;
}

export interface Fit {
  readonly value: number;
  /** The root mean square of what the best member leaves unexplained. */
  readonly residual: number;
  /** The least that any member leaves, if a uniform slip is allowed too. It tells similar shapes apart. */
  readonly residualWithSlip: number;
}

const GOLDEN_STEPS = 40;

export function distance(evidence: Evidence, names: readonly FieldName[], flow: ExactFlow, allowSlip = false): number {
  const { points, weights, fields, time } = evidence;
  const states = points.map((point) => flow(point, time));
  const squares = names.map((name) => {
    const errors = states.map((state, point) => (fields[name]?.[point] ?? 0) - (state[name] ?? 0));
    const slip = allowSlip ? weightedMean(errors, weights) : 0;
    return weightedMean(
      errors.map((error) => (error - slip) ** 2),
      weights,
    );
  });
  return Math.sqrt(squares.reduce((total, square) => total + square, 0));
}

/** The best candidate, refined by golden section between its neighbours. None if the best lies at an end. */
function minimise(cost: (value: number) => number, candidates: readonly number[]): number | undefined {
  const costs = candidates.map(cost);
  const best = costs.indexOf(Math.min(...costs));
  if (best <= 0 || best === candidates.length - 1) return undefined;
  let [low, high] = [candidates[best - 1], candidates[best + 1]];
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const third = 0.382 * (high - low);
    if (cost(low + third) < cost(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

export function fitFamily(evidence: Evidence, names: readonly FieldName[], family: Family): Fit | undefined {
  const costWith =
    (allowSlip: boolean) =>
    (value: number): number => {
      try {
        const found = distance(evidence, names, family.flow(value), allowSlip);
        return Number.isFinite(found) ? found : Number.MAX_VALUE;
      } catch (error) {
        if (error instanceof RangeError) return Number.MAX_VALUE;
        throw error;
      }
    };
  const value = minimise(costWith(false), family.candidates);
  if (value === undefined) return undefined;
  const withSlip = minimise(costWith(true), family.candidates) ?? value;
  return {
    value,
    residual: costWith(false)(value),
    residualWithSlip: Math.min(costWith(true)(withSlip), costWith(true)(value)),
  };
}
