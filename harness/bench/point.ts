/** One point of a sweep: a solver, a size, an engine and a number of threads. */
import type { Result, Run } from '../../reports/results.js';
import type { EngineChoice } from '../../solvers/kernel/engine.js';
import type { Plan, Solver } from '../../solvers/solver.js';
import { assertAffordable } from '../run/cost.js';
import { failureOf } from '../run/run-level.js';
import { conclude } from '../verdicts/conclude.js';
import { type Box, boxFor, type Size } from './box.js';
import { memoryLimit, memoryLoops } from './memory-limit.js';
import { median, medianRatio, type RaceOptions, race, spreadOf } from './race.js';
import { type Subject, startSubject } from './subject.js';

export interface Point {
  /** The text that the user gave. */
  readonly name: string;
  readonly solver: Solver;
  readonly size: Size;
  readonly engine: EngineChoice;
  readonly threads: number;
}

export interface Course {
  readonly box: Box;
  readonly plan: Plan;
}

export const describePoint = ({ name, size }: Point): string => `${name} at ${size.join('x')}`;

/** What the point will run, or why it cannot. Throws a UsageError if it does not fit in memory. */
export async function courseOf(point: Point): Promise<Course | string> {
  const { solver, size, engine } = point;
  const afford = (nodes: number, bytes: number, otherBytes?: number): Promise<void> =>
    assertAffordable(describePoint(point), { nodes, bytes, otherBytes, seconds: 0, steps: 0 }, engine);
  await afford(
    size.reduce((product, count) => product * count),
    0,
  );
  if (!solver.plan) return 'it has no plan, so its nodes and steps cannot be counted';
  const box = boxFor(solver, size);
  if (typeof box === 'string') return box;
  const plan = solver.plan(box.problem, box.resolution);
  // The memory loop's array is as large again.
  await afford(plan.nodes, plan.bytes, plan.bytes);
  return { box, plan };
}

async function timeSubject(
  subject: Subject,
  plan: Plan,
  threads: number,
  options: RaceOptions,
): Promise<Run['metrics']> {
  const loops = plan.bytes > 0 ? await memoryLoops(plan, { engine: 'auto', threads }) : [];
  const [rates, ...loopRates] = await race([subject.contestant, ...loops], options);
  const speed = { mlups: median(rates), mlupsSpread: spreadOf(rates) };
  if (loops.length === 0) return speed;
  const limit = memoryLimit(loopRates);
  return {
    ...speed,
    bytesPerNode: plan.bytes / plan.nodes,
    memoryLimitMlups: median(limit),
    memoryShare: medianRatio(rates, limit),
  };
}

export async function measurePoint(point: Point, course: Course | string, options: RaceOptions): Promise<Result> {
  const { name, solver, engine, threads } = point;
  const size = point.size.join('x');
  const result = {
    solver: name,
    case: 'bench',
    parameters: { size, engine, threads },
    runs: [],
    convergence: {},
    checks: [],
    diagnosis: [],
    replay: ['boltzmark', 'bench', '--solver', name, '--size', size, '--engine', engine, '--threads', String(threads)],
  };
  if (typeof course === 'string') return { ...result, verdict: 'unsupported', reason: course };
  const { box, plan } = course;
  const planned = { resolution: point.size[0], nodes: plan.nodes, details: { box: box.name, ...plan.details } };
  let subject: Subject | undefined;
  try {
    subject = await startSubject(solver, box, plan, { engine, threads, signal: options.signal });
    const { simulation } = subject;
    const ignoresThreads = threads > 1 && simulation.engine !== 'native';
    const metrics = await timeSubject(subject, plan, ignoresThreads ? 1 : threads, options);
    const checks = await subject.checks();
    const { steps } = simulation;
    const seconds = steps && (steps * plan.nodes) / metrics.mlups / 1e6;
    const notes = [
      ...(ignoresThreads ? ['only the native engine shares a run among threads'] : []),
      ...(simulation.march ? [] : ['the time includes a Snapshot in each batch of steps']),
    ];
    const run = { ...planned, metrics, steps, seconds, engine: simulation.engine };
    return { ...result, ...conclude(checks), runs: [run], checks, ...(notes.length > 0 && { notes }) };
  } catch (error) {
    options.signal?.throwIfAborted();
    const failure = failureOf(error, plan);
    return {
      ...result,
      verdict: failure.verdict,
      reason: failure.reason,
      runs: [{ ...planned, metrics: {}, failure }],
    };
  } finally {
    await subject?.simulation.dispose?.();
  }
}
