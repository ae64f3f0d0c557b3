/** One solver on one Study at one resolution: simulate, measure, and record what happened. Never throws for the solver's faults. */
import type { Measurement, Study } from '../../references/case.js';
import type { Problem, Snapshot } from '../../references/problem.js';
import type { Run } from '../../reports/results.js';
import type { Divergence, Plan, RunContext, Solver } from '../../solvers/solver.js';
import { evidenceOf, type WitnessedRun } from '../diagnosis/evidence.js';
import { messageOf } from '../usage-error.js';
import { estimateCost, expectedDuration, problemsOf } from './cost.js';
import { NotSteady, type Outcome, simulate } from './simulate.js';

export interface LevelOptions extends Omit<RunContext, 'onProgress'> {
  /** Called with the share of the expected work that is done. */
  readonly onProgress?: (fraction: number) => void;
  /** Where the final fields go: a path without its extension. */
  readonly fieldFile?: string;
}

/** What float64 arithmetic can lose over a long run, relative to the flow. */
const ROUND_OFF = 1e-10;
/**
 * A shorter run would not repay a C compiler's time, which grows with the kernel and is shared by all grids and most
 * cases. The engines agree to the bit, so the choice changes no result.
 */
const secondsWorthCompiling = (nodeCost = 1): number => 0.05 + 0.01 * nodeCost;
/** An external program's step is not known. It is judged at the time that it states, if that is this near the end. */
const UNKNOWN_STEP_SLACK = 0.05;

/** Rounded output errs by a few units in its last place; a steady run is about its last change from the limit. */
export function roundOffOf(snapshot: Snapshot, residual = 0): number {
  return ROUND_OFF + 4 * (snapshot.precision ?? 0) + 4 * residual;
}

export function failureOf(error: unknown, plan?: Plan): NonNullable<Run['failure']> {
  if (error instanceof NotSteady) return { verdict: 'fail', reason: error.message };
  // By name, since a plugin may bring its own copy of the class.
  if (!(error instanceof Error) || error.name !== 'Divergence') return { verdict: 'error', reason: messageOf(error) };
  const { step, message } = error as Divergence;
  const hint = plan?.stabilityHint ? `. Hint: ${plan.stabilityHint}` : '';
  return { verdict: 'diverged', step, reason: `${message}${step === undefined ? '' : ` by step ${step}`}${hint}` };
}

/** A solver whose sound speed fixes its step can end up to half a step away; no other may miss the end time. */
function assertOnTime({ schedule }: Problem, { history, found }: Outcome, plan?: Plan): void {
  const { time } = history.final;
  if (schedule.kind !== 'transient') return;
  const slack = Math.max(0.501 * (plan?.timeStep ?? 0), (found ? UNKNOWN_STEP_SLACK : 1e-3) * schedule.endTime);
  if (!(Math.abs(time - schedule.endTime) <= slack))
    throw new Error(`the solver stopped at t = ${time}, not at ${schedule.endTime}`);
}

/** A metric that is not a number fails the run; a figure that holds one is dropped, since JSON has no NaN. */
export function recordOf({
  metrics,
  curves = [],
  pictures = [],
}: Measurement): Pick<Run, 'metrics' | 'curves' | 'pictures' | 'failure'> {
  const broken = Object.keys(metrics).find((name) => !Number.isFinite(metrics[name]));
  if (broken)
    return {
      metrics: {},
      failure: { verdict: 'fail', reason: `${broken} could not be measured: it is ${metrics[broken]}` },
    };
  const finite = (figure: object): boolean =>
    Object.values(figure).every((part) => !Array.isArray(part) || part.every(Number.isFinite));
  return { metrics, curves: curves.filter(finite), pictures: pictures.filter(finite) };
}

export async function runLevel(
  solver: Solver,
  study: Study,
  resolution: number,
  options: LevelOptions,
): Promise<WitnessedRun> {
  const problems = problemsOf(study);
  const plan = solver.plan?.(study.problem, resolution);
  const {
    spacing = study.problem.domain.unitLength / resolution,
    timeStep,
    scaling,
    mach,
    meanFreePath,
    details,
    nodes,
  } = plan ?? {};
  const planned = { resolution, spacing, timeStep, scaling, mach, meanFreePath, details, nodes };
  const brief = estimateCost(solver, study, resolution).seconds < secondsWorthCompiling(plan?.nodeCost);
  const engine = options.engine === 'auto' && brief ? 'wasm' : options.engine;
  let current = study.problem;
  try {
    const outcomes: Outcome[] = [];
    for (const [index, problem] of problems.entries()) {
      current = problem;
      const onProgress = (time: number): void =>
        options.onProgress?.((index + Math.min(1, time / expectedDuration(problem.schedule))) / problems.length);
      const outcome = await simulate(solver, problem, resolution, { ...options, engine, onProgress }, study.observe);
      assertOnTime(problem, outcome, solver.plan?.(problem, resolution));
      outcomes.push(outcome);
    }
    const [first, ...others] = outcomes;
    if (options.fieldFile)
      (await import('../execution/field-files.js')).writeFields(options.fieldFile, first.history.final);
    const total = (part: (outcome: Outcome) => number): number =>
      outcomes.reduce((sum, outcome) => sum + part(outcome), 0);
    return {
      ...planned,
      ...first.found,
      time: first.history.final.time,
      roundOff: roundOffOf(first.history.final, first.residual),
      steps: first.steps === undefined ? undefined : total(({ steps }) => steps ?? 0),
      engine: first.engine,
      evidence: evidenceOf(first.history.final),
      seconds: total(({ seconds }) => seconds),
      ...recordOf(study.measure(first.history, ...others.map(({ history }) => history))),
    };
  } catch (error) {
    options.signal?.throwIfAborted();
    const failure = failureOf(error, plan);
    const analysis =
      failure.verdict === 'diverged' &&
      (await import('../stability/explain-divergence.js')).explainDivergence(solver, current, resolution);
    return {
      ...planned,
      metrics: {},
      failure: analysis ? { ...failure, reason: `${failure.reason}. ${analysis}` } : failure,
    };
  }
}
