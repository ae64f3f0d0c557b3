/** Takes one Simulation through its Problem's schedule. */
import type { History, Study } from '../../references/case.js';
import { type Problem, type Schedule, type Snapshot, VELOCITY_FIELDS } from '../../references/problem.js';
import type { RunContext, Simulation, Solver, WholeRun } from '../../solvers/solver.js';
import { assertSound } from './soundness.js';

/** The run went well, and yet gave no answer that can be judged. */
export class NotSteady extends Error {}

export interface Outcome {
  readonly history: History;
  /** How much a steady flow was still changing when it was stopped; 0 for a transient. */
  readonly residual: number;
  readonly seconds: number;
  readonly steps?: number;
  readonly engine?: string;
  readonly found?: WholeRun['found'];
}

/** A change this small that has stopped shrinking is the solver's own round-off. */
const ROUND_OFF_CHANGE = 1e-7;

/** The largest change of velocity and temperature, over the flow's scale of each. */
function changeBetween({ scales }: Problem, before: Snapshot, after: Snapshot): number {
  const [coldest, hottest] = scales.temperature ?? [0, 0];
  const watched = [
    ...VELOCITY_FIELDS.map((name) => [name, scales.speed] as const),
    ['temperature', hottest - coldest || hottest || 1] as const,
  ];
  let largest = 0;
  for (const [name, scale] of watched) {
    const [old, now] = [before.fields[name], after.fields[name]];
    if (!old || !now) continue;
    for (let point = 0; point < now.length; point++) {
      if (after.weights[point] > 0) largest = Math.max(largest, Math.abs(now[point] - old[point]) / scale);
    }
  }
  return largest;
}

type Advance = (time: number) => Promise<Snapshot>;

/** A solver may hand out the same arrays each time. */
const copyOf = (snapshot: Snapshot): Snapshot => ({
  ...snapshot,
  fields: Object.fromEntries(Object.entries(snapshot.fields).map(([name, values]) => [name, values.slice()])),
});

async function runToSteady(
  problem: Problem,
  schedule: Schedule & { kind: 'steady' },
  advance: Advance,
): Promise<[Snapshot, number]> {
  const { interval, tolerance, maxTime } = schedule;
  let before = copyOf(await advance(interval));
  let [change, previousChange] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let count = 2; count * interval <= maxTime * (1 + 1e-9); count++) {
    const now = await advance(count * interval);
    // With a time step longer than the interval, nothing has happened yet.
    if (now.time === before.time) continue;
    [previousChange, change] = [change, changeBetween(problem, before, now)];
    const floor = Math.max(ROUND_OFF_CHANGE, 100 * (now.precision ?? 0));
    if (change <= tolerance || (change < floor && change >= previousChange)) return [now, change];
    before = copyOf(now);
  }
  throw new NotSteady(
    `no steady state by t = ${Number(maxTime.toPrecision(3))}: the fields still change by ${change.toExponential(1)} in each interval, and ${tolerance} is asked for`,
  );
}

async function runToEnd(
  { endTime, samples = 1 }: Schedule & { kind: 'transient' },
  advance: Advance,
): Promise<[Snapshot, number]> {
  for (let sample = 1; sample < samples; sample++) await advance((endTime * sample) / samples);
  return [await advance(endTime), 0];
}

export async function simulate(
  solver: Solver,
  problem: Problem,
  resolution: number,
  context: RunContext,
  observe?: Study['observe'],
): Promise<Outcome> {
  const simulation: Simulation = await solver.start(problem, resolution, context);
  const series: Record<string, number[]> = {};
  let milliseconds = 0;
  const advance: Advance = async (time) => {
    context.signal?.throwIfAborted();
    const started = performance.now();
    const snapshot = await simulation.advance(time);
    milliseconds += performance.now() - started;
    assertSound(problem, snapshot, simulation.steps);
    if (observe && snapshot.time !== series.t?.at(-1)) {
      for (const [name, value] of Object.entries({ t: snapshot.time, ...observe(snapshot) })) {
        series[name] ??= [];
        series[name].push(value);
      }
    }
    return snapshot;
  };
  try {
    if (simulation.runAll) {
      const started = performance.now();
      const { found, ...history } = await simulation.runAll();
      return { history, found, residual: 0, seconds: (performance.now() - started) / 1000 };
    }
    if (observe) await advance(0);
    const { schedule } = problem;
    const [final, residual] = await (schedule.kind === 'steady'
      ? runToSteady(problem, schedule, advance)
      : runToEnd(schedule, advance));
    return {
      history: { final, series },
      residual,
      seconds: milliseconds / 1000,
      steps: simulation.steps,
      engine: simulation.engine,
    };
  } finally {
    await simulation.dispose?.();
  }
}
