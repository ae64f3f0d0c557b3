import { distinct } from '../../reports/groups.js';
import type { Results } from '../../reports/results.js';
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import { parseSize } from '../bench/box.js';
import { courseOf, describePoint, measurePoint, type Point } from '../bench/point.js';
import { BUILT_IN, resolveSolver } from '../catalogue.js';
import { documentOf } from '../document.js';
import { checkEngine, checkThreads } from '../execution/check-engine.js';
import type { ExecutionOptions } from '../execution/run-jobs.js';
import { checkNumber } from '../settings.js';
import { UsageError } from '../usage-error.js';

/** Every combination of solver, size, engine and threads is timed, one after another, in the calling thread. */
export interface BenchOptions extends Pick<ExecutionOptions, 'catalogue' | 'signal' | 'onProgress'> {
  readonly solvers: readonly string[];
  /** Cells along each axis, such as `256x256` or `128x128x128`. */
  readonly sizes: readonly string[];
  /** Default: `auto`. */
  readonly engines?: readonly EngineChoice[];
  /** Default: 1. */
  readonly threads?: readonly number[];
  /** For timing each point. Default: 1. Large grids take longer, since each round has at least 32 steps. */
  readonly seconds?: number;
}

export interface BenchResults extends Results {
  /** Million node updates a second at the first point that passed; absent if none did. */
  readonly mlups?: number;
}

/** Measures speed, beside the limit that memory sets in the same run. */
export async function bench(options: BenchOptions): Promise<BenchResults> {
  const { catalogue = BUILT_IN, signal, onProgress } = options;
  const seconds = checkNumber('seconds', { type: 'number', above: 0, atMost: 600 }, options.seconds ?? 1);
  const sizes = distinct(options.sizes ?? []).map(parseSize);
  const threadCounts = distinct(options.threads ?? [1]).map(checkThreads);
  const engines = distinct(await Promise.all((options.engines ?? ['auto']).map((engine) => checkEngine(engine))));
  const points = distinct(options.solvers ?? []).flatMap((name): Point[] => {
    const solver = resolveSolver(catalogue, name);
    return sizes.flatMap((size) =>
      engines.flatMap((engine) => threadCounts.map((threads) => ({ name, solver, size, engine, threads }))),
    );
  });
  if (points.length === 0)
    throw new UsageError('bench needs a solver and a size, such as --solver bgk --size 64x64x64');
  const courses = await Promise.all(points.map(courseOf));

  const total = points.length;
  const estimate = { seconds: seconds * total, bytes: 0 };
  const results = [];
  for (const [done, point] of points.entries()) {
    const onRound = (share: number): void =>
      onProgress?.({
        done,
        total,
        reused: 0,
        fraction: (done + share) / total,
        running: [describePoint(point)],
        estimate,
      });
    onRound(0);
    results.push(await measurePoint(point, courses[done], { seconds, signal, onRound }));
  }
  const mlups = results.find(({ verdict }) => verdict === 'pass')?.runs[0].metrics.mlups;
  return { ...(mlups !== undefined && { mlups }), ...documentOf('bench', results) };
}
