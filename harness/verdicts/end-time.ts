/**
 * A program that takes a whole number of steps ends up to half a step from the time asked for. If its file does not say
 * so, the gap counts as error: one of order h^2, whose sign and size change from grid to grid.
 */
import type { Study } from '../../references/case.js';
import { VELOCITY_FIELDS } from '../../references/problem.js';
import type { Check, Run } from '../../reports/results.js';
import type { WitnessedRun } from '../diagnosis/evidence.js';
import { distance, fitFamily } from '../diagnosis/fit.js';

/** The details of a run that is judged at the case's end time for want of its own. */
export const UNSTATED_TIME = { endTime: 'not stated' } as const;

const METRIC = 'velocity.relL2';
/** dt = (tau - 1/2) h^2 / (3 nu). The order gate allows for tau = 1; steps that can be counted, for tau up to 2. */
const STEP = { usual: 1 / 6, longest: 1 / 2 };
const ADVICE = 'a column t with the true end time removes this allowance';

interface Ending {
  readonly run: Run;
  /** h^2 / nu. */
  readonly diffusionTime: number;
  /** The relative change of the true flow in unit time. */
  readonly rate: number;
  /** The time at which the true flow is the run's own to round-off, if there is one near the end. */
  readonly time?: number;
}

function endingOf({ problem: { physics }, exact }: Study, run: WitnessedRun): Ending[] {
  const { evidence, spacing, details, roundOff = 0 } = run;
  if (details?.endTime !== UNSTATED_TIME.endTime || !exact || !evidence?.points.length || !spacing) return [];
  if (physics.kind !== 'incompressible') return [];
  const names = VELOCITY_FIELDS.filter((name) => evidence.fields[name]);
  const diffusionTime = spacing ** 2 / physics.viscosity;
  const later =
    (delay: number): typeof exact =>
    (point, time) =>
      exact(point, time + delay);
  const truth = names.map((name) => [name, evidence.points.map((point) => exact(point, evidence.time)[name] ?? 0)]);
  const size = distance(evidence, names, () => ({}));
  const moment = 1e-4 * evidence.time;
  const rate = distance({ ...evidence, fields: Object.fromEntries(truth) }, names, later(moment)) / (moment * size);
  const reach = STEP.longest * diffusionTime;
  const fit = fitFamily(evidence, names, { candidates: [-reach, 0, reach], flow: later });
  return [
    {
      run,
      diffusionTime,
      rate,
      time: fit && fit.residual <= (roundOff + 1e-9) * size ? evidence.time + fit.value : undefined,
    },
  ];
}

/** Whether some C h^order lies within half a step's change of the error at every level. */
function scattersAbout(order: number, endings: readonly Ending[]): boolean {
  const constants = (side: number): number[] =>
    endings.map(
      ({ run: { metrics, spacing = 1 }, rate, diffusionTime }) =>
        (metrics[METRIC] + (side * rate * STEP.usual * diffusionTime) / 2) / spacing ** order,
    );
  return Math.max(...constants(-1)) <= Math.min(...constants(1));
}

/**
 * Whether the runs are exact at the steps nearest the end, for one dt / h^2. A velocity that lacks its half force is
 * exact too, but the same part of a step away on every grid, and that is not excused.
 */
function endsOnWholeSteps(endings: readonly Ending[]): boolean {
  const [{ time: first, diffusionTime: unit }] = endings;
  if (first === undefined || endings.length < 3) return false;
  const offsets = endings.map(({ run, time = 0, diffusionTime }) => (time - (run.time ?? 0)) / diffusionTime);
  if (offsets.every((offset) => Math.abs(offset / offsets[0] - 1) < 0.1)) return false;
  const fits = (step: number): boolean =>
    endings.every(({ run: { time: end = 0, roundOff = 0 }, time = Number.NaN, diffusionTime }) => {
      const timeStep = (step * diffusionTime) / unit;
      const doubt = 2 * (roundOff + 1e-8) * end;
      return doubt < timeStep / 20 && Math.abs(Math.round(end / timeStep) * timeStep - time) <= doubt;
    });
  const mostSteps = Math.min(1e5, first / Math.abs(first - (endings[0].run.time ?? 0)));
  for (let steps = Math.ceil(first / (STEP.longest * unit)); steps <= mostSteps; steps++)
    if (fits(first / steps)) return true;
  return false;
}

/** Passes the checks of the velocity that missed only because the number of steps was rounded. */
export function allowForWholeSteps(study: Study, runs: readonly WitnessedRun[], checks: readonly Check[]): Check[] {
  const missed = ({ name, verdict }: Check): boolean => verdict === 'fail' && name.startsWith(METRIC);
  const endings =
    checks.some(missed) && study.problem.schedule.kind === 'transient'
      ? runs.flatMap((run) => endingOf(study, run))
      : [];
  return checks.map((check) => {
    if (!missed(check) || endings.length < runs.length) return check;
    const reason = endsOnWholeSteps(endings)
      ? 'every run is exact at the whole step nearest the end time'
      : check.gate === 'order' &&
        check.target !== undefined &&
        scattersAbout(check.target, endings) &&
        `the errors follow order ${check.target} to within what half a step (at tau = 1) changes`;
    return reason
      ? {
          name: check.name,
          gate: check.gate,
          value: check.value,
          target: check.target,
          verdict: 'pass',
          reason: `${reason}; ${ADVICE}`,
        }
      : check;
  });
}
