/** A pressure of the right pattern and the wrong size. */
import type { Diagnosis, Run } from '../../reports/results.js';
import { short } from './suspect.js';
import { scaleOf } from './units.js';

export function pressureFinding(run: Run): Diagnosis[] {
  const factor = scaleOf(run, /^pressure$/)?.factor;
  if (factor === undefined) return [];
  const hint = `the pressure has the right pattern but is ${short(factor)} times the true one. A start from uniform density leaves a sound wave of this pattern, so start from the case's pressure; or else check its conversion, p = cs^2 rho (dx/dt)^2`;
  return [{ quantity: 'pressure', measured: factor, expected: 1, hint }];
}
