/** A solver set up in its box, ready to be timed. */
import type { Check } from '../../reports/results.js';
import type { Plan, RunContext, Simulation, Solver } from '../../solvers/solver.js';
import { assertSound } from '../run/soundness.js';
import type { Box } from './box.js';
import { benchChecks, type Totals, totalsOf } from './checks.js';
import type { Contestant } from './race.js';

export interface Subject {
  readonly simulation: Simulation;
  readonly contestant: Contestant;
  /** Of the run so far. Throws a Divergence if its fields are not finite. */
  checks(): Promise<Check[]>;
}

/** As many as a solver takes between its looks for divergence, whose cost is so included. */
const STEPS_IN_A_BATCH = 32;

export async function startSubject(
  solver: Solver,
  { problem, resolution }: Box,
  { nodes, timeStep }: Plan,
  context: RunContext,
): Promise<Subject> {
  const simulation = await solver.start(problem, resolution, context);
  let time = 0;
  const totals = async (): Promise<Totals> => {
    const snapshot = await simulation.advance(time);
    assertSound(problem, snapshot, simulation.steps);
    return totalsOf(snapshot);
  };
  const before = await totals().catch(async (error: unknown) => {
    await simulation.dispose?.();
    throw error;
  });
  return {
    simulation,
    checks: async () => benchChecks(solver, problem, before, await totals()),
    async contestant(): Promise<number> {
      const first = simulation.steps;
      time += STEPS_IN_A_BATCH * timeStep;
      await (simulation.march ? simulation.march(STEPS_IN_A_BATCH) : simulation.advance(time));
      return nodes * (first === undefined ? STEPS_IN_A_BATCH : (simulation.steps ?? 0) - first);
    },
  };
}
