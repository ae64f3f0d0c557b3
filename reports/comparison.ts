/** The time that each solver needs to reach one error: the fair way to weigh accuracy against cost. */
import type { Comparison, Result, Run } from './results.js';

interface Point {
  readonly error: number;
  readonly seconds: number;
}

const workOf = ({ nodes, steps }: Run): number | undefined => (nodes && steps ? nodes * steps : undefined);

/** Small runs are mostly start-up, so each is timed as its work at the rate of the finest run, where work is known. */
export function costCurve({ runs, headline = '' }: Result): Point[] {
  const measured = runs.filter((run) => headline in run.metrics && run.seconds !== undefined);
  const finest = measured[measured.length - 1];
  return measured.map((run) => {
    const [work, finestWork] = [workOf(run), workOf(finest)];
    return {
      error: run.metrics[headline],
      seconds: work && finestWork ? ((finest.seconds ?? 0) * work) / finestWork : (run.seconds ?? 0),
    };
  });
}

const isExact = ({ convergence, headline = '' }: Result): boolean => convergence[headline]?.status === 'exact';

/** A power law through the two levels nearest the target. A solver that is there on its coarsest grid gets that grid's time. */
function timeTo(result: Result, target: number): Omit<Comparison['rows'][number], 'solver'> {
  const points = costCurve(result);
  const reached = points.findIndex(({ error }) => error <= target);
  if (reached === 0) return { secondsToError: points[0].seconds, extrapolated: false };
  const [coarse, fine] = reached > 0 ? points.slice(reached - 1, reached + 1) : points.slice(-2);
  const falling = reached > 0 || result.convergence[result.headline ?? '']?.status === 'converging';
  if (!fine || !falling) return { secondsToError: null, extrapolated: false };
  const share = fine.error > 0 ? Math.log(coarse.error / target) / Math.log(coarse.error / fine.error) : 1;
  const seconds = coarse.seconds * (fine.seconds / coarse.seconds) ** share;
  return { secondsToError: Number.isFinite(seconds) ? seconds : null, extrapolated: reached < 0 };
}

/** `results` are of one case. The default target is the smallest error that every passing solver reached. */
export function compareResults(results: readonly Result[], target?: number): Comparison {
  const errorsOf = (some: readonly Result[]): number[] =>
    some.flatMap((result) => costCurve(result).at(-1)?.error ?? []);
  const passing = results.filter(({ verdict }) => verdict === 'pass');
  const errors = [passing.filter((result) => !isExact(result)), passing, results]
    .map(errorsOf)
    .find((list) => list.length > 0);
  const error = target ?? (errors ? Math.max(...errors) : null);
  const rows = results.map((result) => ({
    solver: result.solver,
    ...(error === null ? { secondsToError: null, extrapolated: false } : timeTo(result, error)),
  }));
  const rank = ({ secondsToError }: (typeof rows)[number]): number => secondsToError ?? Number.MAX_VALUE;
  return {
    metric: results.find(({ headline }) => headline)?.headline ?? 'error',
    error,
    rows: rows.sort((a, b) => rank(a) - rank(b)),
  };
}
