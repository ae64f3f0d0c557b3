/** Gates, and the error that theory allows a consistent scheme on a smooth flow. */
import type { AccuracyGate, Gate, GateContext } from '../case.js';

export function atMost(metric: string, max: number, reason: string): AccuracyGate {
  return { kind: 'accuracy', metric, max, reason };
}

export function atLeast(metric: string, min: number, reason: string): AccuracyGate {
  return { kind: 'accuracy', metric, min, reason };
}

/** Within a distance of the target. */
export function within(metric: string, target: number, slack: number, reason: string): AccuracyGate {
  return { kind: 'accuracy', metric, target, min: target - slack, max: target + slack, reason };
}

/** Within a fraction of the target. */
export function near(metric: string, target: number, fraction: number, reason: string): AccuracyGate {
  return within(metric, target, Math.abs(target) * fraction, reason);
}

/** What sets the size of the truncation error on a smooth flow. All of it follows from the Problem. */
export interface Smoothness {
  /** The wavenumber k that dominates the field. */
  readonly wavenumber: number;
  /** E-foldings of decay plus radians of travel: an error in a rate is multiplied by this. */
  readonly evolution?: number;
  /** The varying part of the field over the whole of it, where a uniform part would dilute a relative error. */
  readonly share?: number;
  /** The relative error of the reference itself. */
  readonly uncertainty?: number;
}

/** However coarse the grid, an error of a quarter of the signal is not a solution. */
const LARGEST_BUDGET = 0.25;

const brief = (value: number): string => String(Number(value.toPrecision(2)));

/** The error that stays when the time step follows the spacing: compressibility, and the mean free path. */
function modelError({ mach = 0, meanFreePath = 0 }: GateContext, { wavenumber }: Smoothness): number {
  return mach ** 2 + (wavenumber * meanFreePath) ** 2;
}

/**
 * A scheme of order p errs by C (k h)^p in each rate. Central differences have C = 1/12 for diffusion and 1/6 for
 * advection; the budget allows C = 1, and the same for a kinetic scheme's two other small numbers.
 */
export function withinBudget(
  metric: string,
  context: GateContext,
  flow: Smoothness,
  order = context.order,
): AccuracyGate {
  const { wavenumber, evolution = 0, share = 1, uncertainty = 0 } = flow;
  const kh = wavenumber * context.spacing;
  const budget = Math.min(LARGEST_BUDGET, (1 + evolution) * (kh ** order + modelError(context, flow)));
  return atMost(
    metric,
    share * budget + uncertainty,
    `the truncation budget (1 + ${brief(evolution)}) ((k h)^${order} + Ma^2 + Kn^2) at k h = ${brief(kh)}, and at most ${LARGEST_BUDGET}`,
  );
}

/** The accuracy gate and the order gate of a relative error on a smooth flow. */
export function smoothGates(metric: string, context: GateContext, flow: Smoothness): Gate[] {
  const { evolution = 0, share = 1, uncertainty = 0 } = flow;
  const stays = context.scaling === 'acoustic' ? share * (1 + evolution) * modelError(context, flow) : 0;
  const reason = stays > 0 ? 'with dt ~ dx, errors of order Ma^2 and Kn^2 do not shrink' : "the reference's own error";
  return [
    withinBudget(metric, context, flow),
    stays + uncertainty > 0 ? { kind: 'order', metric, floor: stays + uncertainty, reason } : { kind: 'order', metric },
  ];
}
