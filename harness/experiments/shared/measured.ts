/** What an experiment gives, and how it reads a run that is meant to be able to fail. */
import type { Run } from '../../../reports/results.js';

/** A number for each claim, by the claim's id. */
export type Measured = Record<string, number>;

/** Whether the scheme failed. An error of the harness says nothing about the scheme, and is thrown. */
export function hasFailed({ failure }: Pick<Run, 'failure'>): boolean {
  if (failure?.verdict === 'error') throw new Error(failure.reason);
  return failure !== undefined;
}
