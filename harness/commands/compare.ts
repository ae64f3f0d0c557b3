import { compareResults } from '../../reports/comparison.js';
import type { Results } from '../../reports/results.js';
import type { ExecutionOptions } from '../execution/run-jobs.js';
import type { Selection } from '../plan.js';
import { checkNumber } from '../settings.js';
import { verify } from './verify.js';

export interface CompareOptions extends Pick<Selection, 'solvers' | 'parameters' | 'resolutions'>, ExecutionOptions {
  readonly case: string;
  /** The error at which times are compared. Default: the smallest that every passing solver reached. */
  readonly error?: number;
}

/** Several solvers on one case. The document's `comparison` ranks them by the time to reach a common error. */
export async function compare({ case: id, error, ...options }: CompareOptions): Promise<Results> {
  const target = error === undefined ? undefined : checkNumber('the common error', { type: 'number', above: 0 }, error);
  const document = await verify({ ...options, cases: [id] });
  return { ...document, command: 'compare', comparison: compareResults(document.results, target) };
}
