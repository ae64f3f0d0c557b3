/** When a layer heated from below starts to convect, and how fast: the roots of the equations in polytrope-modes.ts. */
import { type Layer, rayleighOfMode, type WallKind } from './polytrope-modes.js';

const DEGREES = [16, 24, 36, 54, 80];
/** Two degrees must agree to this; the finer is then used. */
const AGREEMENT = 1e-7;
/** Of ln a, for the central differences that find the minimum: their error is about its square. */
const PROBE = 5e-4;
const MOST_STEPS = 60;

export function boussinesqLayer(walls: readonly [WallKind, WallKind] = ['no-slip', 'no-slip']): Layer {
  return { stratification: 0, polytropicIndex: 0, gamma: 2, walls };
}

const resolved = new Map<string, { degree: number; rayleigh: number }>();

/** Remembered, as planning sets a case up once for every solver. */
function resolve(layer: Layer, wavenumber: number): { degree: number; rayleigh: number } {
  const key = JSON.stringify([layer, wavenumber]);
  const known = resolved.get(key);
  if (known) return known;
  let coarser = 0;
  for (const degree of DEGREES) {
    const rayleigh = rayleighOfMode(layer, wavenumber, degree);
    if (Math.abs(coarser / rayleigh - 1) < AGREEMENT) {
      resolved.set(key, { degree, rayleigh });
      return { degree, rayleigh };
    }
    coarser = rayleigh;
  }
  throw new RangeError(`the layer is too strongly stratified for its rolls to be resolved on ${DEGREES.at(-1)} points`);
}

/** The Rayleigh number at which a roll of this wavenumber, for each depth, neither grows nor decays. */
export const marginalRayleigh = (layer: Layer, wavenumber: number): number => resolve(layer, wavenumber).rayleigh;

/** The minimum of the marginal curve, by Newton's method on ln Ra against ln a. The Prandtl number does not enter. */
export function criticalPoint(layer: Layer): { rayleigh: number; wavenumber: number } {
  let wavenumber = Math.PI;
  const { degree } = resolve(layer, wavenumber);
  for (let step = 0; step < MOST_STEPS; step++) {
    const [below, here, above] = [-PROBE, 0, PROBE].map((shift) =>
      Math.log(rayleighOfMode(layer, wavenumber * Math.exp(shift), degree)),
    );
    const move = (PROBE * (below - above)) / (2 * Math.abs(below - 2 * here + above));
    wavenumber *= Math.exp(Math.max(-0.5, Math.min(0.5, move)));
    if (Math.abs(move) < PROBE) return { rayleigh: marginalRayleigh(layer, wavenumber), wavenumber };
  }
  throw new RangeError('the marginal curve of this layer has no minimum');
}

/**
 * The growth rate of the leading roll in units of nu / L^2, for a positive Rayleigh number. The Rayleigh number that a
 * rate needs is a rising, convex function of it, so the secant method from the marginal state cannot stray.
 */
export function growthRate(layer: Layer, wavenumber: number, rayleigh: number, prandtl: number): number {
  if (!(rayleigh > 0)) throw new RangeError(`a growth rate needs a positive Rayleigh number, not ${rayleigh}`);
  const { degree, rayleigh: marginal } = resolve(layer, wavenumber);
  const unit = 1 / (1 + prandtl);
  let [rate, previousRate, previousExcess] = [unit, 0, marginal - rayleigh];
  for (let step = 0; step < MOST_STEPS; step++) {
    const excess = rayleighOfMode(layer, wavenumber, degree, { rate, prandtl, rayleigh }) - rayleigh;
    const move = (excess * (previousRate - rate)) / (excess - previousExcess);
    [previousRate, previousExcess, rate] = [rate, excess, rate + move];
    if (Math.abs(move) < 1e-7 * (unit + Math.abs(rate))) return rate;
  }
  throw new RangeError(`no real growth rate was found at Rayleigh number ${rayleigh}`);
}
