/** From checks to a verdict. Nothing passes by default. */
import type { Check, Result } from '../../reports/results.js';
import { describeMiss } from './bounds.js';

/** `excuse` is the cause to give if every miss was expected. */
export function conclude(checks: readonly Check[], excuse?: string): Pick<Result, 'verdict' | 'reason'> {
  if (checks.length === 0) return { verdict: 'error', reason: 'nothing could be checked' };
  const failed = checks.filter(({ verdict }) => verdict === 'fail');
  if (failed.length > 0) return { verdict: 'fail', reason: failed.map(describeMiss).join('; ') };
  const expected = checks.filter(({ verdict }) => verdict === 'expected-failure');
  return expected.length > 0
    ? { verdict: 'expected-failure', reason: excuse ?? expected.map(describeMiss).join('; ') }
    : { verdict: 'pass' };
}
