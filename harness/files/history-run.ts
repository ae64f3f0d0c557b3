/** Measures what was read from files, as a run of our own is measured. */
import type { History, Study } from '../../references/case.js';
import type { Discretisation, Problem } from '../../references/problem.js';
import { evidenceOf, type WitnessedRun } from '../diagnosis/evidence.js';
import { recordOf, roundOffOf } from '../run/run-level.js';
import { assertSound } from '../run/soundness.js';
import { messageOf, UsageError } from '../usage-error.js';
import { brief } from './table.js';

/** Another program ends a steady run by a test of its own, which leaves about this much. */
export const STEADY_PRECISION = 1e-7;

/** For a program that holds its Mach number. Its mean free path is (tau - 1/2) dx = 3 nu dt / dx = sqrt(3) nu Ma / U. */
export function acousticScaling({ physics, scales }: Problem, mach?: number): Partial<Discretisation> {
  if (!mach) return {};
  const isLiquid = physics.kind === 'incompressible' || physics.kind === 'boussinesq';
  const meanFreePath = isLiquid ? (Math.sqrt(3) * physics.viscosity * mach) / scales.speed : undefined;
  return { mach, scaling: 'acoustic', meanFreePath };
}

function divergenceOf({ problem }: Study, { final, series }: History): string | undefined {
  for (const [name, values] of Object.entries(series)) {
    const broken = values.findIndex((value) => !Number.isFinite(value));
    if (broken >= 0) return `${name} is ${values[broken]} at t = ${brief(series.t[broken])}`;
  }
  try {
    if (final.weights.length > 0) assertSound(problem, final);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** `mach`: the solver's Mach number, if it is held under refinement. */
export function runOfHistory(
  study: Study,
  history: History,
  { resolution, mach, details }: Pick<WitnessedRun, 'resolution' | 'mach' | 'details'>,
): WitnessedRun {
  const { problem, companions = [] } = study;
  if (companions.length > 0)
    throw new UsageError(`this case compares ${companions.length + 1} runs, so it cannot judge the files of one`);
  const { final } = history;
  const steady = problem.schedule.kind === 'steady';
  const run = {
    resolution,
    spacing: problem.domain.unitLength / resolution,
    ...acousticScaling(problem, mach),
    details,
    time: steady ? undefined : final.time,
    nodes: final.weights.length || undefined,
    roundOff: roundOffOf(final, steady ? STEADY_PRECISION : 0),
  };
  const reason = divergenceOf(study, history);
  if (reason) return { ...run, metrics: {}, failure: { verdict: 'diverged', reason } };
  try {
    return { ...run, ...recordOf(study.measure(history)), evidence: evidenceOf(final) };
  } catch (error) {
    throw new UsageError(`the files do not hold what this case measures: ${messageOf(error)}`);
  }
}
