/** Notices a solver that was asked for a finer grid and did not give one. */
import { formatNumber } from '../../reports/format.js';
import type { Run } from '../../reports/results.js';

/** Coordinates written with a few digits give the spacing to about this. */
const SAME = 1e-4;

/** Only a spacing that was read from a program's output can differ from the one asked for. */
const wasRead = (run: Run): boolean => run.details?.read !== undefined;

/** `runs` go from coarse to fine. One whose spacing did not fall becomes an error, since no order can come of it. */
export function refuseUnrefined(runs: readonly Run[]): Run[] {
  return runs.map((run, level) => {
    const coarser: Run | undefined = runs[level - 1];
    if (!wasRead(run) || !coarser?.spacing || !run.spacing || run.failure || coarser.failure) return run;
    const asked = 1 - coarser.resolution / run.resolution;
    if (1 - run.spacing / coarser.spacing > Math.min(SAME, asked / 2)) return run;
    const reason = `the solver ignores the resolution {n}: its grid spacing is ${formatNumber(run.spacing)} here and ${formatNumber(coarser.spacing)} at resolution ${coarser.resolution}`;
    return { ...run, failure: { verdict: 'error', reason } };
  });
}

/** A program may count nodes where the harness counts cells, so a difference of one or two is no news. */
export function gridNotes(runs: readonly Run[], unitLength: number): string[] {
  const finest = runs[runs.length - 1];
  const { resolution, spacing, failure } = finest;
  if (failure || !wasRead(finest) || !spacing) return [];
  const found = Math.round(unitLength / spacing);
  return Math.abs(found - resolution) > 2
    ? [`resolution ${resolution} was asked for and the output has ${found}; it is judged at its own spacing`]
    : [];
}
