/** After a run has diverged: whether its settings were linearly unstable, and what would be stable. */
import {
  type Axis,
  COORDINATES,
  type Problem,
  VELOCITY_FIELDS,
  type Vector,
  vector,
} from '../../references/problem.js';
import type { Plan, Solver } from '../../solvers/solver.js';
import { soundSpeedOf } from './dispersion.js';
import { growthAt, NEUTRAL, rankWaves, type Wave } from './growth.js';
import { hasLargeGraph } from './linearise.js';
import { type Change, type Details, type Subject, subjectOf } from './subject.js';
import { along, axesOf, waveGrid } from './waves.js';

/**
 * Multiplications for one pass over the waves, and for the search for one remedy: 5 and 150 ms or so. They are counts
 * and not times, so that the message is always the same.
 */
const BUDGET = { pass: 1.5e7, remedy: 5e8 };
/** A remedy is sought down to 2^-10 of the setting, and then to within 2%. */
const MOST_HALVINGS = 10;
const PRECISION = 1.02;

interface Trial {
  readonly subject: Subject;
  readonly direction: Vector;
  readonly wavevectors: readonly Vector[];
  readonly worst: Wave;
}

const short = (value: number, digits = 3): number => Number(value.toPrecision(digits));

/** A parallel flow runs across its gradients. Any other may run along the grid or aslant. */
function directionsOf({ scales }: Problem, axes: readonly Axis[], varying: readonly Axis[]): Vector[] {
  const unit = (some: readonly Axis[]): Vector => vector((axis) => (some.includes(axis) ? some.length ** -0.5 : 0));
  const across = axes.filter((axis) => !varying.includes(axis));
  if (across.length > 0 && (scales.parallel || varying.length === 0)) return [unit(across.slice(0, 1))];
  return [unit(varying.slice(0, 1)), ...(varying.length > 1 ? [unit(varying.slice(0, 2))] : [])];
}

/** A gas's coldest and hottest, in the solver's own unit, whatever that is: the one that gives the right sound speed. */
function temperaturesOf({ physics, scales }: Problem, atUnit: Subject, speedUnit: number): (number | undefined)[] {
  if (physics.kind !== 'gas' || !scales.temperature) return [undefined];
  const sound = soundSpeedOf(atUnit.scheme) * speedUnit;
  return [...new Set(scales.temperature)].map((value) => (physics.gamma * physics.gasConstant * value) / sound ** 2);
}

function trialsOf(solver: Solver, problem: Problem, { details, spacing, timeStep }: Plan): Trial[] {
  const rest = problem.domain.dimensions === 3 ? { uz: 0 } : {};
  const atRest = subjectOf(solver, { state: { ...rest, temperature: 1 }, details });
  const speedUnit = (spacing * (atRest.scheme.timeStep ?? 1)) / timeStep;
  const all = axesOf(atRest.scheme);
  const axes = all.filter((axis) => !problem.domain.uniform[axis]);
  const directions = directionsOf(problem, all, axes).slice(hasLargeGraph(atRest.scheme) ? -1 : 0);
  return temperaturesOf(problem, atRest, speedUnit).flatMap((temperature) =>
    directions.map((direction) => {
      const velocity = along(direction, problem.scales.speed / speedUnit);
      const flow = Object.fromEntries(all.map((axis) => [VELOCITY_FIELDS[axis], velocity[axis]]));
      const subject = subjectOf(solver, { state: { ...flow, temperature }, details });
      const { wavevectors } = waveGrid(subject.scheme, { axes, budget: BUDGET.pass });
      return { subject, direction, wavevectors, worst: rankWaves(subject.scheme, wavevectors)[0] };
    }),
  );
}

/**
 * The value nearest the present one that the budget finds stable in every trial. `ease` gives the value at which the strain on
 * the scheme is a share of what it was.
 */
function nearestStable(
  trials: readonly Trial[],
  ease: (share: number) => number,
  change: (value: number, trial: Trial) => Change,
): number | undefined {
  let spent = 0;
  const holds = (share: number): boolean =>
    trials.every((trial) => {
      const scheme = trial.subject.with(change(ease(share), trial));
      spent += scheme.setUpCost;
      return [trial.worst.wavevector, ...trial.wavevectors].every((wavevector) => {
        spent += scheme.cost;
        return growthAt(scheme, wavevector) <= NEUTRAL;
      });
    });
  let [stable, unstable] = [1 / 2, 1];
  while (!holds(stable)) {
    if (spent > BUDGET.remedy || stable <= 2 ** -MOST_HALVINGS) return undefined;
    [stable, unstable] = [stable / 2, stable];
  }
  while (spent < BUDGET.remedy / 2 && unstable > PRECISION * stable) {
    const middle = (stable + unstable) / 2;
    if (holds(middle)) stable = middle;
    else unstable = middle;
  }
  return ease(stable);
}

/** Each holds with the other settings as they were. A shorter step, where that is free and enough, is the one to take. */
function remediesOf(trials: readonly Trial[], details: Details = {}): string[] {
  const { inviscidTau, timeStepDetail: name, settings, velocity } = trials[0].subject;
  const step =
    name !== undefined &&
    name in details &&
    nearestStable(
      trials,
      (share) => short(share * Number(details[name])),
      (value) => ({ details: { [name]: value } }),
    );
  if (step) return [`${name} = ${step}`];
  const speed = nearestStable(
    trials,
    (share) => short(share * Math.hypot(...velocity)),
    (value, { direction }) => ({ velocity: along(direction, value) }),
  );
  const tau =
    settings.includes('tau') &&
    Number(details.tau) > inviscidTau &&
    nearestStable(
      trials,
      (share) => short(inviscidTau + short((Number(details.tau) - inviscidTau) / share), 10),
      (value) => ({ details: { tau: value } }),
    );
  return [
    ...(speed ? [`a lattice speed of ${speed} at this tau`] : []),
    ...(tau ? [`tau = ${tau} at this lattice speed`] : []),
  ];
}

function explain(solver: Solver, problem: Problem, plan: Plan): string {
  const trials = trialsOf(solver, problem, plan).sort((a, b) => b.worst.growth - a.worst.growth);
  const [{ subject, worst }] = trials;
  const flow = `a uniform flow at its lattice speed of ${short(Math.hypot(...subject.velocity))}`;
  if (worst.growth <= NEUTRAL)
    return `No wave that was tried is linearly unstable in ${flow}, so look to the boundaries, forces, steep gradients or a faster flow than planned`;
  const axes = axesOf(subject.scheme);
  const wave = `(${axes.map((axis) => `k${COORDINATES[axis]}`).join(', ')}) = (${axes.map((axis) => short(worst.wavevector[axis])).join(', ')})`;
  const verdict = `These settings are linearly unstable: in ${flow}, the wave ${wave} grows by ${short(100 * Math.expm1(worst.growth))}% in each step`;
  if (trials.length * subject.scheme.setUpCost > BUDGET.remedy)
    return `${verdict}. "boltzmark stability" finds its limits`;
  const remedies = remediesOf(trials, plan.details);
  return remedies.length > 0
    ? `${verdict}. Linearly stable would be ${remedies.join(', or ')}`
    : `${verdict}. A short search found no stable speed, tau or time step; "boltzmark stability" looks further`;
}

/** Nothing if the solver cannot be analysed: the divergence is the news, and no fault here may hide it. */
export function explainDivergence(solver: Solver, problem: Problem, resolution: number): string | undefined {
  try {
    const plan = solver.plan?.(problem, resolution);
    return plan && solver.bulkUpdate ? explain(solver, problem, plan) : undefined;
  } catch {
    return undefined;
  }
}
