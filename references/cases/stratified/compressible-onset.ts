/**
 * Tests gravity, compression and conduction together. One roll grows or decays on either side of the threshold of
 * linear theory, and the line through the two rates crosses zero at the solver's own threshold.
 */
import { defineCase, type Gate, type History, type Measurement, type Study } from '../../case.js';
import { criticalPoint, growthRate, marginalRayleigh } from '../../exact/convection-onset.js';
import { type Layer, superadiabaticShare, temperatureFall } from '../../exact/polytrope-modes.js';
import { pictureOf } from '../../measures/figures.js';
import { lateGrowthRate, modeOf } from '../../measures/fourier-mode.js';
import { atMost, withinBudget } from '../../measures/gates.js';
import { measureOnset } from '../../measures/onset.js';
import type { Problem } from '../../problem.js';
import { heatedLayer } from '../convection/buoyant-flow.js';
import { gravityOf, POLYTROPE_PARAMETERS, polytropeAtRest, restingState, STRATIFICATION } from './polytrope.js';

/** Over the fall in temperature. The roll's own heat flux moves the threshold by about its square. */
const SEED = 1e-4;
/** The two Rayleigh numbers, over the true threshold. The rate's curvature between them is worth 2e-4 of it. */
const BRACKET = [0.97, 1.03];
/** In diffusion times: by half of it the next mode has fallen by a factor of 1e4. */
const DURATION = 0.36;
/** A quarter of the 6% by which compression lowers the threshold at Z = 6/7, the paper's most stratified case. */
const TOLERANCE = 0.015;

interface Box {
  readonly layer: Layer;
  readonly prandtl: number;
  readonly aspect: number;
  readonly wavenumber: number;
}

type Trial = Pick<Study, 'problem' | 'companions' | 'measure' | 'headline' | 'gates'>;

/** The disturbed layer, and its unit of time: depth^2 / viscosity. `drive` is g times the gradient that Ra counts. */
function disturbed({ layer, prandtl, aspect, wavenumber }: Box, rayleigh: number, drive: number): [Problem, number] {
  const schedule = (viscosity: number): Problem['schedule'] => ({
    kind: 'transient',
    endTime: (DURATION * Math.max(1, prandtl)) / viscosity,
    samples: 24,
  });
  const slip = layer.walls[0] === 'free-slip';
  if (layer.stratification === 0) {
    const liquid = heatedLayer({ rayleigh, prandtl, aspect, wavenumber, seed: SEED });
    const [x, [bottom, top], z] = liquid.boundaries;
    const [low, high] = [bottom, top].map((wall) => ({ ...wall, slip }));
    return [{ ...liquid, boundaries: [x, [low, high], z], schedule: schedule(prandtl) }, 1 / prandtl];
  }
  const viscosity = Math.sqrt((drive * prandtl) / rayleigh);
  const seed = SEED * temperatureFall(layer.stratification);
  const problem: Problem = {
    ...polytropeAtRest(layer, { viscosity, prandtl }, { width: aspect, slip }),
    schedule: schedule(viscosity),
    initial(point) {
      const { pressure, temperature: resting } = restingState(layer, point);
      const temperature = resting + seed * Math.cos(wavenumber * point[0]) * Math.cos(Math.PI * point[1]);
      return { pressure, temperature, density: pressure / temperature };
    },
  };
  return [problem, 1 / viscosity];
}

function figuresOf({ final, series: { t, amplitude } }: History): Omit<Measurement, 'metrics'> {
  return {
    curves: [{ kind: 'series', name: 'amplitude', along: 't', positions: t, values: amplitude, logarithmic: true }],
    pictures: final.fields.ux ? pictureOf(final, 'ux', final.fields.ux) : [],
  };
}

function thresholdTrial(box: Box, threshold: number, drive: number): Trial {
  const rayleighs = BRACKET.map((share) => share * threshold);
  const runs = rayleighs.map((rayleigh) => disturbed(box, rayleigh, drive));
  return {
    problem: runs[0][0],
    companions: [runs[1][0]],
    measure(...histories: History[]): Measurement {
      const rates = histories
        .flatMap((history) => lateGrowthRate(history) ?? [])
        .map((rate, run) => rate * runs[run][1]);
      if (rates.length < runs.length) return { metrics: {} };

      const reference = rayleighs.map((rayleigh) => growthRate(box.layer, box.wavenumber, rayleigh, box.prandtl));
      const { curves = [], pictures } = figuresOf(histories[1]);
      const onset = measureOnset(rayleighs, rates, { critical: threshold, rates: reference });
      return { ...onset, curves: [...onset.curves, ...curves], pictures };
    },
    headline: 'criticalRayleigh.error',
    gates(context): Gate[] {
      const budget = withinBudget('criticalRayleigh.error', context, {
        wavenumber: Math.hypot(box.wavenumber, Math.PI),
      });
      const reason = 'a quarter of the 6% by which compression lowers the threshold at Z = 6/7';
      return [(budget.max ?? 0) > TOLERANCE ? budget : atMost(budget.metric, TOLERANCE, reason)];
    },
  };
}

/** Schwarzschild's criterion: no viscosity is low enough. The one chosen would be twice supercritical in a liquid. */
function stabilityTrial(box: Box, threshold: number): Trial {
  const fall = temperatureFall(box.layer.stratification);
  const [problem] = disturbed(box, 2 * threshold, fall * Math.max(fall, gravityOf(box.layer)));
  return {
    problem,
    measure(history): Measurement {
      const { amplitude } = history.series;
      if (!(amplitude?.length > 1)) return { metrics: {} };
      return { metrics: { amplification: amplitude[amplitude.length - 1] / amplitude[0] }, ...figuresOf(history) };
    },
    headline: 'amplification',
    gates: () => [
      atMost('amplification', 1, "by Schwarzschild's criterion this layer is stable, so a roll must decay"),
    ],
  };
}

export const compressibleOnset = defineCase({
  id: 'compressible-onset',
  summary: 'The critical Rayleigh number of a polytropic layer of gas, from growth rates',
  suite: 'standard',
  parameters: {
    stratification: {
      type: 'number',
      default: 0.5,
      atLeast: 0,
      atMost: 1e4,
      summary: `${STRATIFICATION}; 0 poses the Boussinesq equations`,
    },
    ...POLYTROPE_PARAMETERS,
    walls: { type: 'choice', choices: ['no-slip', 'free-slip'], default: 'no-slip', summary: 'both are isothermal' },
    aspect: { type: 'number', default: 2, atLeast: 1, atMost: 4, summary: 'the period along x over the depth' },
  },
  variants: [
    { suite: 'full', parameters: { stratification: 2, polytropicIndex: -0.9884 } },
    { suite: 'full', parameters: { polytropicIndex: 0, walls: 'free-slip', aspect: 3 } },
  ],
  setUp({ stratification, polytropicIndex, gamma, walls, prandtl, aspect }) {
    const layer: Layer = { stratification, polytropicIndex, gamma, walls: [walls, walls] };
    const box = { layer, prandtl, aspect, wavenumber: (2 * Math.PI) / aspect };
    const threshold = marginalRayleigh(layer, box.wavenumber);
    const drive = gravityOf(layer) * temperatureFall(stratification) * superadiabaticShare(layer);
    const convects = stratification === 0 || drive > 0;
    const formal = '; the eigenvalue is formal, as no viscosity gives this layer a positive Rayleigh number';
    return {
      ...(convects ? thresholdTrial(box, threshold, drive) : stabilityTrial(box, threshold)),
      // Weak gravity means a small viscosity, and so a large Reynolds number of sound in each cell.
      resolutions: [stratification > 0 && polytropicIndex < -0.5 ? 64 : 32],
      reference: {
        kind: 'computed',
        citation:
          'The linear stability problem of a polytrope with constant dynamic viscosity and conductivity, by Chebyshev collocation. The Rayleigh number counts the superadiabatic gradient, at mid-depth.',
        uncertainty: `1e-7 of the critical Rayleigh number${convects ? '' : formal}`,
      },
      quantities() {
        const { rayleigh, wavenumber } = criticalPoint(layer);
        const [below, above] = [0.999, 1.001].map((share) =>
          convects ? growthRate(layer, box.wavenumber, share * threshold, prandtl) : 0,
        );
        return {
          criticalRayleigh: rayleigh,
          criticalWavenumber: wavenumber,
          marginalRayleigh: threshold,
          wavenumber: box.wavenumber,
          ...(convects && { growthSlope: (above - below) / (0.002 * threshold) }),
        };
      },
      observe: (snapshot) => modeOf(snapshot, 'temperature', [box.wavenumber, 0, 0]),
    };
  },
});
