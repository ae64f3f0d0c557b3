// Shows that `check` can fail a solver on one kind of physics.
import { checkSolver } from '../../harness/properties/check-solver.js';

/** The checks that fail when the solver takes only that physics, and `tamper` changes each Snapshot in place. */
export async function failuresOf(solver, kind, guarantees, tamper = (_snapshot) => {}) {
  const tampered = {
    ...solver,
    guarantees,
    supports: (problem, resolution) =>
      problem.physics.kind === kind ? solver.supports(problem, resolution) : 'other physics',
    async start(...given) {
      const simulation = await solver.start(...given);
      const advance = async (time) => {
        const snapshot = await simulation.advance(time);
        tamper(snapshot);
        return snapshot;
      };
      return { advance, dispose: simulation.dispose };
    },
  };
  const { checks } = await checkSolver(tampered, { seed: 3, trials: 2, shrink: false }, { engine: 'wasm' });
  return { tried: checks.length, failed: checks.filter(({ verdict }) => verdict === 'fail').map(({ name }) => name) };
}
