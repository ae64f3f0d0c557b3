/** An error that stalls at Ma^2, because the grid was refined at a fixed lattice velocity. */
import type { Study } from '../../references/case.js';
import type { Diagnosis } from '../../reports/results.js';
import { observedOrder } from '../convergence/order.js';
import { levelsOf } from '../verdicts/order-gate.js';
import type { WitnessedRun } from './evidence.js';
import { short } from './suspect.js';

/** An order below this is an error that has stalled, or is about to. */
const STALLING = 0.75;
/** Ma^2 at Mach 0.3, above which no one runs a weakly compressible scheme. */
const LARGEST_EFFECT = 0.09;

/** From the solver's word, or from how much the density gives under the true pressure: c^2 = dp / d rho. */
function machOf({ problem, exact }: Study, { mach, evidence }: WitnessedRun): number | undefined {
  if (mach !== undefined || !exact || !evidence?.densitySpread || problem.physics.kind === 'gas') return mach;
  const pressures = evidence.points.map((point) => exact(point, evidence.time).pressure ?? 0);
  const range = (Math.max(...pressures) - Math.min(...pressures)) / problem.physics.density;
  return range > 0 ? problem.scales.speed * Math.sqrt(evidence.densitySpread / range) : undefined;
}

export interface CompressibilityFinding {
  readonly diagnosis: Diagnosis;
  /** Known only if the solver or its density shows that it did not fall with the spacing. */
  readonly mach?: number;
}

export function compressibilityFinding(
  study: Study,
  runs: readonly WitnessedRun[],
): CompressibilityFinding | undefined {
  const { physics, scales } = study.problem;
  const [coarse, fine] = levelsOf(runs, 'velocity.relL2').slice(-2);
  // A parallel flow has no pressure variation, and so no compressibility to blame.
  if (!fine || scales.parallel || physics.kind === 'gas' || physics.kind === 'isothermal') return undefined;
  if (Math.abs(observedOrder(coarse, fine)) > STALLING || fine.error > LARGEST_EFFECT) return undefined;
  const [before, mach] = runs.slice(-2).map((run) => machOf(study, run));
  const stalls = `the error stalls near ${fine.error.toExponential(1)}`;
  const remedy = 'refine with dt ~ dx^2, lowering the lattice velocity as the spacing';
  if (before === undefined || mach === undefined) {
    return {
      diagnosis: {
        quantity: 'mach',
        hint: `${stalls} and no coefficient explains it; a compressibility error of order Ma^2 does that at a fixed Mach number: ${remedy}`,
      },
    };
  }
  if (observedOrder({ ...coarse, error: before }, { ...fine, error: mach }) > 0.5 || fine.error > 3 * mach ** 2)
    return undefined;
  return {
    mach,
    diagnosis: {
      quantity: 'mach',
      measured: mach,
      hint: `${stalls} while the Mach number stays near ${short(mach)}: this is compressibility, of order Ma^2; ${remedy}`,
    },
  };
}
