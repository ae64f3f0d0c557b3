/** A lattice gas is noisy, so each case runs several seeds, and judges a mean together with its error bar. */
import type { AccuracyGate, GateContext, History, Study } from '../../case.js';
import { atMost } from '../../measures/gates.js';
import type { Problem } from '../../problem.js';

export interface Count {
  readonly type: 'integer';
  readonly default: number;
  readonly atLeast: number;
  readonly atMost: number;
  readonly summary: string;
}

export const count = (value: number, atLeast: number, summary: string, atMost = 1e9): Count => ({
  type: 'integer',
  default: value,
  atLeast,
  atMost,
  summary,
});

export const ensembleParameters = (members: number): { members: Count; seed: Count } => ({
  members: count(members, 2, 'runs in the ensemble', 1000),
  seed: count(1, 0, 'of the first member; the others count on from it'),
});

export interface Ensemble {
  readonly members: number;
  readonly seed: number;
}

/** The members of the first Problem, then those of the next. No two share a seed. */
export function ensembleOf({ members, seed }: Ensemble, ...problems: Problem[]): Pick<Study, 'problem' | 'companions'> {
  const [problem, ...companions] = problems
    .flatMap((each) => Array.from({ length: members }, () => each))
    .map((each, index) => ({ ...each, seed: seed + index }));
  return { problem, companions };
}

/** What `ensembleOf` joined, apart again. */
export const groupsOf = <T>({ members }: Ensemble, all: readonly T[]): T[][] =>
  Array.from({ length: all.length / members }, (_, group) => all.slice(group * members, (group + 1) * members));

export const seriesOf = (histories: readonly History[], name: string): (readonly number[])[] =>
  histories.map(({ series }) => {
    if (!series[name]) throw new Error(`the solver gave no history of ${name}`);
    return series[name];
  });

/**
 * The gate with its error bar stated, and a gate on the error bar itself, so that no run passes by being too noisy to fail.
 * Against one bound, the mean must clear it by two standard errors.
 */
export function withErrorBar({ metrics }: GateContext, gate: AccuracyGate): AccuracyGate[] {
  const { metric, min, max, reason } = gate;
  const name = `${metric}.standardError`;
  if (!(name in metrics)) return [gate];
  const stated = {
    ...gate,
    reason: `${reason}; the mean of the seeds has a standard error of ${Number(metrics[name].toPrecision(2))}`,
  };
  const room = min !== undefined && max !== undefined ? (max - min) / 2 : Math.abs(metrics[metric] - (min ?? max ?? 0));
  return [
    stated,
    atMost(
      name,
      room / 2,
      'two standard errors must fit in the margin, or the verdict is chance: add members if they do not',
    ),
  ];
}
