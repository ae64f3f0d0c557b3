/** An error that stalls at Ma^2 or Kn^2, because the grid was refined at a fixed lattice velocity. */
import type { Study } from '../../references/case.js';
import type { Diagnosis } from '../../reports/results.js';
import { observedOrder } from '../convergence/order.js';
import { levelsOf } from '../verdicts/order-gate.js';
import type { WitnessedRun } from './evidence.js';
import { finestOf, powerOfSpacing, type Suspect, short } from './suspect.js';

/** An order below this is an error that has stalled, or is about to. */
const STALLING = 0.75;
/** Ma^2 at Mach 0.3, above which no one runs a weakly compressible scheme. */
const LARGEST_EFFECT = 0.09;
const REMEDY =
  'refine with dt ~ dx^2, lowering the lattice velocity as the spacing, or declare the Mach number ("mach" in the config, --mach for judge)';
/** As shares of the flow's speed. */
const SLIPS = Array.from({ length: 21 }, (_, index) => (index - 10) / 20);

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
  if (before === undefined || mach === undefined) {
    return {
      diagnosis: {
        quantity: 'mach',
        hint: `${stalls} and no coefficient explains it; a compressibility error of order Ma^2 does that at a fixed Mach number: ${REMEDY}`,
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
      hint: `${stalls} while the Mach number stays near ${short(mach)}: this is compressibility, of order Ma^2; ${REMEDY}`,
    },
  };
}

/** Bounce-back slips by about ((tau - 1/2) h)^2 times the profile's curvature, and that stays if dt ~ dx. */
export function slipSuspects({ problem: { scales, boundaries }, exact }: Study): Suspect[] {
  if (!exact || !scales.parallel || boundaries[1][0].kind !== 'wall') return [];
  return [
    {
      family: () => ({
        candidates: SLIPS,
        flow: (slip) => (point, time) => {
          const state = exact(point, time);
          return { ...state, ux: (state.ux ?? 0) + slip * scales.speed };
        },
      }),
      accuse(readings) {
        const power = powerOfSpacing(readings, (slip) => slip);
        if (power === undefined || Math.abs(power) > 0.6) return undefined;
        const hint = `the fluid slips along the walls at ${short(100 * finestOf(readings).value)}% of its speed, at every resolution. Bounce-back does that at a fixed lattice velocity, where tau grows with the resolution: ${REMEDY}`;
        return { quantity: 'mach', hint };
      },
    },
  ];
}
