import type { Results } from '../../reports/results.js';
import type { ExecutionOptions } from '../execution/run-jobs.js';
import type { Selection } from '../plan.js';
import { verify } from './verify.js';

export interface ConvergeOptions extends Pick<Selection, 'parameters' | 'resolutions'>, ExecutionOptions {
  readonly solver: string;
  readonly case: string;
}

/** One solver on one case, over a refinement. */
export async function converge({ solver, case: id, ...options }: ConvergeOptions): Promise<Results> {
  return { ...(await verify({ ...options, solvers: [solver], cases: [id] })), command: 'converge' };
}
