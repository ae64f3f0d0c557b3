/**
 * Tests the coupling of heat and flow where it is linear. A small disturbance grows or decays at a few Rayleigh numbers,
 * and the line through its rates crosses zero at the critical one. No order is gated: the error is one signed number,
 * whose parts cancel at some relaxation times.
 */
import { defineCase, type Gate, type History, type Measurement } from '../../case.js';
import { boussinesqLayer, growthRate, marginalRayleigh } from '../../exact/convection-onset.js';
import { lateGrowthRate, modeOf } from '../../measures/fourier-mode.js';
import { withinBudget } from '../../measures/gates.js';
import { type Crossing, measureOnset, zeroCrossing } from '../../measures/onset.js';
import type { Problem } from '../../problem.js';
import { heatedLayer, PRANDTL } from './buoyant-flow.js';

/** Its own heat flux moves the threshold by about 4 SEED^2 of itself; float32 output still resolves it. */
const SEED = 1e-3;
/** Further from onset than this share of it, the growth rate is not close to linear in the Rayleigh number. */
const FURTHEST = 0.1;

function spread(lowest: number, highest: number, count: number, critical: number): number[] {
  if (lowest >= highest) throw new RangeError(`lowestRayleigh, ${lowest}, must be below highestRayleigh, ${highest}`);
  if (Math.max(1 - lowest / critical, highest / critical - 1) > FURTHEST)
    throw new RangeError(
      `lowestRayleigh and highestRayleigh must lie within ${100 * FURTHEST}% of the onset at this aspect, ${critical.toFixed(1)}`,
    );
  return Array.from({ length: count }, (_, index) => lowest + ((highest - lowest) * index) / (count - 1));
}

export const boussinesqOnset = defineCase({
  id: 'boussinesq-onset',
  summary: 'The critical Rayleigh number of a layer between rigid plates, from growth rates',
  suite: 'standard',
  parameters: {
    prandtl: { type: 'number', default: 1, atLeast: 0.01, atMost: 1000, summary: PRANDTL },
    aspect: { type: 'number', default: 2, atLeast: 1, atMost: 4, summary: 'the period along x over the depth' },
    lowestRayleigh: { type: 'number', above: 0, summary: 'that of the first run (default: 1% below onset)' },
    highestRayleigh: { type: 'number', above: 0, summary: 'that of the last run (default: 1% above onset)' },
    runs: { type: 'integer', default: 2, atLeast: 2, atMost: 5, summary: 'evenly spaced Rayleigh numbers' },
    time: {
      type: 'number',
      above: 0,
      summary: 'of each run, in diffusion times (default: 0.5, or 0.5 / Pr if longer)',
    },
  },
  variants: [{ suite: 'full', parameters: { prandtl: 3 } }],
  setUp({ prandtl, aspect, lowestRayleigh, highestRayleigh, runs, time = 0.5 / Math.min(1, prandtl) }) {
    const wavenumber = (2 * Math.PI) / aspect;
    const critical = marginalRayleigh(boussinesqLayer(), wavenumber);
    const [lowest, highest] = [0.99, 1.01].map((share) => Math.round(share * critical));
    const rayleighs = spread(lowestRayleigh ?? lowest, highestRayleigh ?? highest, runs, critical);
    const [problem, ...companions] = rayleighs.map(
      (rayleigh): Problem => ({
        ...heatedLayer({ rayleigh, prandtl, aspect, wavenumber, seed: SEED }),
        schedule: { kind: 'transient', endTime: time, samples: 16 },
      }),
    );
    let known: number[] | undefined;
    const trueRates = (): number[] => {
      known ??= rayleighs.map((rayleigh) => prandtl * growthRate(boussinesqLayer(), wavenumber, rayleigh, prandtl));
      return known;
    };
    const truth = (): Crossing => zeroCrossing(rayleighs, trueRates());
    return {
      problem,
      companions,
      resolutions: [16, 32],
      reference: {
        kind: 'computed',
        citation:
          'The linear stability problem by Chebyshev collocation. Its minimum is the 1707.761777 at wavenumber 3.11632 of Dominguez-Lerma, Ahlers and Cannell, Phys. Fluids 27 (1984) 856, as publicly transcribed.',
        uncertainty: '1e-7 of the critical Rayleigh number',
      },
      quantities: () => ({ criticalRayleigh: critical, wavenumber, growthSlope: truth().slope }),
      table: () => ({ rayleigh: rayleighs, growthRate: trueRates() }),
      observe: (snapshot) => modeOf(snapshot, 'temperature', [wavenumber, 0, 0]),
      measure(...histories: History[]): Measurement {
        const rates = histories.flatMap((history) => lateGrowthRate(history) ?? []);
        if (rates.length < rayleighs.length) return { metrics: {} };
        return measureOnset(rayleighs, rates, { critical, rates: trueRates() });
      },
      headline: 'criticalRayleigh.error',
      gates(context): Gate[] {
        const mode = { wavenumber: Math.hypot(wavenumber, Math.PI) };
        // Even the true rates miss a little, because their line is slightly curved.
        const uncertainty = Math.abs(truth().critical / critical - 1);
        return [
          withinBudget('criticalRayleigh.error', context, { ...mode, uncertainty }),
          // The slope is the only figure that feels the Prandtl number. It adds an error of inertia to that of onset.
          withinBudget('growthSlope.error', context, { ...mode, evolution: 1 }),
        ];
      },
    };
  },
});
