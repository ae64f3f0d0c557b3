/** Runs the Problems of trials. Properties that ask for the same run share it. */
import type { Problem } from '../../references/problem.js';
import type { RunContext, Solver } from '../../solvers/solver.js';
import { assertSound } from '../run/soundness.js';
import type { Evolve } from './property.js';
import { SCALE } from './shapes.js';
import { lasting } from './trial.js';

export function evolver({ engine, signal }: RunContext): Evolve {
  const evolve: Evolve = async (solver, open, steps) => {
    const endTime = steps * (solver.plan?.(open, SCALE.resolution).timeStep ?? (0.03 * SCALE.cell) / SCALE.speed);
    const problem = lasting(open, endTime);
    const simulation = await solver.start(problem, SCALE.resolution, {
      engine: engine === 'auto' ? 'wasm' : engine,
      signal,
    });
    try {
      const before = structuredClone(await simulation.advance(0));
      const after = await simulation.advance(endTime);
      assertSound(problem, after, simulation.steps);
      // A solver may use its arrays again in its next run.
      return { before, after: structuredClone(after) };
    } finally {
      await simulation.dispose?.();
    }
  };
  const runs = new WeakMap<Problem, { solver: Solver; steps: number; result: ReturnType<Evolve> }>();
  return (solver, problem, steps) => {
    const known = runs.get(problem);
    if (known?.solver === solver && known.steps === steps) return known.result;
    const result = evolve(solver, problem, steps);
    if (!known) runs.set(problem, { solver, steps, result });
    return result;
  };
}
