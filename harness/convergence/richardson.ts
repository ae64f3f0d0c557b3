/**
 * Richardson extrapolation and the grid convergence index of a value on three grids, for when no exact value is known.
 * The procedure is that of Celik et al., J. Fluids Eng. 130 (2008) 078001; grid 1 is the finest.
 */
import { UsageError } from '../usage-error.js';

export interface GridValue {
  readonly spacing: number;
  readonly value: number;
}

export interface Extrapolation {
  /** `diverging`: the changes do not shrink with the grid, so the other figures have no meaning. */
  readonly behaviour: 'monotonic' | 'oscillatory' | 'diverging';
  readonly order: number;
  readonly extrapolated: number;
  /** These four are fractions, not percentages. */
  readonly approximateError: number;
  readonly extrapolatedError: number;
  readonly fineGci: number;
  readonly coarseGci: number;
  /** coarseGci / (r^p fineGci): near 1 in the asymptotic range. */
  readonly asymptoticRatio: number;
}

const SAFETY_FACTOR = 1.25;
const ORDERS = { lowest: 1e-6, highest: 64 };

/**
 * The p at which |e32 / e21| = r21^p (r32^p - s) / (r21^p - s). The right side grows with p, so bisection finds it
 * where the usual fixed-point iteration can fail; `undefined` if no positive order fits.
 */
function apparentOrder(changeRatio: number, r21: number, r32: number): number | undefined {
  const sign = Math.sign(changeRatio);
  const excess = (p: number): number => (r32 ** p - sign) / (1 - sign * r21 ** -p) - Math.abs(changeRatio);
  let { lowest, highest } = ORDERS;
  if (excess(lowest) >= 0) return undefined;
  while (highest - lowest > 1e-13) {
    const middle = (lowest + highest) / 2;
    if (excess(middle) < 0) lowest = middle;
    else highest = middle;
  }
  return lowest;
}

/** Uses the three finest grids. */
export function richardson(grids: readonly GridValue[], safetyFactor = SAFETY_FACTOR): Extrapolation {
  const [fine, medium, coarse] = grids.toSorted((a, b) => a.spacing - b.spacing);
  if (!coarse) throw new UsageError(`Richardson extrapolation needs three grids, not ${grids.length}`);
  const [r21, r32] = [medium.spacing / fine.spacing, coarse.spacing / medium.spacing];
  const [e21, e32] = [medium.value - fine.value, coarse.value - medium.value];
  if (!(fine.spacing > 0 && r21 > 1 && r32 > 1))
    throw new UsageError('Richardson extrapolation needs three different, positive spacings');
  if (e21 === 0 || e32 === 0)
    throw new UsageError('two neighbouring grids give the same value, so no order can be found');

  const fitted = apparentOrder(e32 / e21, r21, r32);
  const order = fitted ?? Math.min(0, Math.log(Math.abs(e32 / e21)) / Math.log(r21));
  const extrapolated = fine.value - e21 / (r21 ** order - 1);
  const approximateError = Math.abs(e21 / fine.value);
  const fineGci = (safetyFactor * approximateError) / (r21 ** order - 1);
  const coarseGci = (safetyFactor * Math.abs(e32 / medium.value)) / (r32 ** order - 1);
  return {
    behaviour: fitted === undefined ? 'diverging' : e32 / e21 > 0 ? 'monotonic' : 'oscillatory',
    order,
    extrapolated,
    approximateError,
    extrapolatedError: Math.abs((extrapolated - fine.value) / extrapolated),
    fineGci,
    coarseGci,
    asymptoticRatio: coarseGci / (r21 ** order * fineGci),
  };
}
