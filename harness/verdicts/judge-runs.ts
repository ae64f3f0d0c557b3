/** Turns the runs of one refinement into checks and a verdict. A pure function of what was measured. */
import type { Gate, Study } from '../../references/case.js';
import { hasWalls, type Problem } from '../../references/problem.js';
import type { Check, Result } from '../../reports/results.js';
import type { KnownFailure, Solver } from '../../solvers/solver.js';
import { fitOrder } from '../convergence/order.js';
import { diagnose } from '../diagnosis/diagnose.js';
import type { WitnessedRun } from '../diagnosis/evidence.js';
import { coordinatesFinding } from '../diagnosis/units.js';
import { isWithin } from './bounds.js';
import { conclude } from './conclude.js';
import { allowForWholeSteps } from './end-time.js';
import { checkOrder, levelsOf } from './order-gate.js';

export type Judgement = Omit<Result, 'solver' | 'case' | 'parameters' | 'replay'>;

/** Norms of whole fields; those of one velocity component would only repeat `velocity`. */
const FIELD_NORM = /^(?!u[xyz]\.).+\.(l1|l2|linf|relL2)$/;

export function claimedOrder({ order }: Pick<Solver, 'order'>, problem: Problem): number {
  return hasWalls(problem) ? Math.min(order.bulk, order.wall) : order.bulk;
}

/** A pressure written as cs^2 rho spends its digits on the mean, and may have too few left for what varies. */
function isLostInRounding({ metrics, roundOff = 0, evidence }: WitnessedRun): boolean {
  const smallest = Math.min(...(evidence?.fields.pressure ?? [0]).map(Math.abs));
  return metrics['pressure.l2'] <= (roundOff / 4) * smallest;
}

function applyGate(gate: Gate, runs: readonly WitnessedRun[], order: number): Check | string {
  const finest = runs[runs.length - 1];
  const value = finest.metrics[gate.metric];
  if (value === undefined) return `${gate.metric} was not checked: the solver did not give what it needs`;
  if (gate.kind === 'order') return checkOrder(gate, levelsOf(runs, gate.metric), order);
  const { metric: name, min, max, target, reason } = gate;
  if (name.startsWith('pressure.') && !isWithin(value, gate) && isLostInRounding(finest))
    return `${name} was not checked: its error is within the file's rounding; write more digits, or take off the mean`;
  return { name, gate: 'accuracy', value, min, max, target, verdict: isWithin(value, gate) ? 'pass' : 'fail', reason };
}

function expectFailure(
  checks: readonly Check[],
  known: KnownFailure,
): Pick<Judgement, 'verdict' | 'reason' | 'checks'> {
  const covered = (check: Check): boolean => known.gates.some((gate) => gate === check.gate);
  const excused = checks.map(
    (check): Check => (covered(check) && check.verdict === 'fail' ? { ...check, verdict: 'expected-failure' } : check),
  );
  const conclusion = conclude(excused, known.reason);
  if (conclusion.verdict !== 'pass' || !checks.some(covered)) return { ...conclusion, checks: excused };
  return { verdict: 'fail', reason: `it passed, but is known to fail: ${known.reason}`, checks };
}

/** `runs` go from coarse to fine. */
export function judgeRuns(
  solver: Pick<Solver, 'order' | 'knownFailure'>,
  study: Study,
  runs: readonly WitnessedRun[],
): Judgement {
  const order = claimedOrder(solver, study.problem);
  const finest = runs[runs.length - 1];
  const record = {
    reference: study.reference,
    claimedOrder: order,
    headline: study.headline,
    runs: runs.map(({ evidence: _, ...run }, level) =>
      level === runs.length - 1 ? run : { ...run, curves: undefined, pictures: undefined },
    ),
  };
  const broken = runs.find(({ failure }) => failure);
  if (broken?.failure) {
    return {
      verdict: broken.failure.verdict,
      reason: `at resolution ${broken.resolution}: ${broken.failure.reason}`,
      ...record,
      diagnosis: coordinatesFinding(broken.failure.reason),
      convergence: {},
      checks: [],
    };
  }

  const gates = study.gates({
    ...finest,
    spacing: finest.spacing ?? study.problem.domain.unitLength / finest.resolution,
    order,
  });
  const outcomes = gates.map((gate) => applyGate(gate, runs, order));
  const gated = outcomes.filter((outcome) => typeof outcome !== 'string');
  const checks = allowForWholeSteps(study, runs, gated);
  const allowances = checks.filter((check) => !gated.includes(check)).map(({ name, reason }) => `${name}: ${reason}`);
  const notes = [...new Set(outcomes.filter((outcome) => typeof outcome === 'string')), ...allowances];
  const missed = checks.filter(({ verdict }) => verdict === 'fail').map(({ name }) => name);
  // The distance from a published table levels off at the table's own error, so it has no order unless a gate says so.
  const hasOrder = (metric: string): boolean =>
    gates.some((gate) => gate.kind === 'order' && gate.metric === metric) ||
    (study.reference.kind !== 'published' && (FIELD_NORM.test(metric) || metric === study.headline));
  const errors = Object.keys(finest.metrics).filter(hasOrder);
  const convergence = Object.fromEntries(errors.map((metric) => [metric, fitOrder(levelsOf(runs, metric))]));
  const known = solver.knownFailure?.(study.problem, finest.resolution);
  return {
    ...(known ? expectFailure(checks, known) : { ...conclude(checks), checks }),
    ...record,
    convergence,
    diagnosis: missed.length > 0 ? diagnose(study, runs, missed) : [],
    notes: notes.length > 0 ? notes : undefined,
  };
}
