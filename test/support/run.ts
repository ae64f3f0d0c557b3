// Library calls from the source, in this thread.
import { converge } from '../../harness/index.js';

/** The one Result of a refinement. */
export async function refine(solver, caseId, resolutions = undefined, parameters = {}) {
  const { results } = await converge({ solver, case: caseId, resolutions, parameters, jobs: 0, engine: 'wasm' });
  return results[0];
}

export const errorsOf = (result, metric = 'velocity.relL2') => result.runs.map((run) => run.metrics[metric]);
export const lastOrder = (result, metric = 'velocity.relL2') => result.convergence[metric].pairs.at(-1);
