/** Tests buoyancy, inertia and diffusion together, while one small mode is still linear. */
import { defineCase, type Measurement } from '../../case.js';
import { interfaceGrowth } from '../../exact/rayleigh-taylor.js';
import { pictureOf, seriesCurve } from '../../measures/figures.js';
import { lateGrowthRate } from '../../measures/fourier-mode.js';
import { atMost } from '../../measures/gates.js';
import { harmonicSize } from '../../measures/layers.js';
import { relativeError } from '../../measures/norms.js';
import {
  adiabaticGradient,
  GAMMA,
  growthTime,
  interfaceParameters,
  interfaceProblem,
  singleMode,
} from './unstable-interface.js';

const wavenumber = 2 * Math.PI;
const SAMPLES = 24;
const PARAMETERS = interfaceParameters({
  atwood: 0.05,
  gravity: 0.015,
  viscosity: 6.5e-5,
  height: 2,
  interfaceWidth: 0.047,
  amplitude: 1.5e-5,
  time: 2.2,
});
/** The default grid has three cells in the interface's width. */
const CELLS_PER_WIDTH = 3;

export const rayleighTaylorGrowth = defineCase({
  id: 'rayleigh-taylor-growth',
  summary: 'The linear growth of one mode on a diffusing interface between cold and hot gas',
  suite: 'standard',
  parameters: {
    ...PARAMETERS,
    height: { ...PARAMETERS.height, atLeast: 1, atMost: 4 },
    interfaceWidth: { ...PARAMETERS.interfaceWidth, atLeast: 0.02 },
    viscosity: { ...PARAMETERS.viscosity, atMost: 1e-3 },
    gravity: { ...PARAMETERS.gravity, atLeast: 1e-3 },
    atwood: { ...PARAMETERS.atwood, atLeast: 0.01 },
    time: { ...PARAMETERS.time, atMost: 5 },
    ...GAMMA,
  },
  setUp(parameters) {
    const flow = { ...parameters, walls: 'free-slip' } as const;
    const { atwood, gravity, amplitude, interfaceWidth, time } = flow;
    const theory = (t: readonly number[]): { t: readonly number[]; amplitude: number[] } => {
      const linear = { ...flow, wavenumber, width: interfaceWidth, adiabaticGradient: adiabaticGradient(flow) };
      return { t, amplitude: interfaceGrowth(linear, t).map((size) => amplitude * size) };
    };
    const scheduled = (): ReturnType<typeof theory> =>
      theory(Array.from({ length: SAMPLES + 1 }, (_, sample) => (time * growthTime(flow) * sample) / SAMPLES));
    const uncertainty = atwood ** 2 + gravity / wavenumber;
    return {
      problem: interfaceProblem(flow, singleMode, SAMPLES),
      resolutions: [64],
      reference: {
        kind: 'computed',
        citation: 'The linearised Boussinesq equations about a diffusing tanh profile, integrated as a cosine series.',
        uncertainty: `the Boussinesq approximation errs by about At^2 + g / k = ${uncertainty.toPrecision(2)} of the rate`,
      },
      quantities: () => ({
        growthRate: lateGrowthRate({ series: scheduled() }) ?? Number.NaN,
        growthTime: growthTime(flow),
      }),
      table: scheduled,
      observe(snapshot): Record<string, number> {
        const size = snapshot.fields.uy && harmonicSize(snapshot, snapshot.fields.uy, wavenumber);
        return size === undefined ? {} : { amplitude: size };
      },
      measure({ series, final }): Measurement {
        const growthRate = lateGrowthRate({ series });
        if (growthRate === undefined) return { metrics: {} };
        const truth = theory(series.t);
        const [t, values, reference] = [series.t, series.amplitude, truth.amplitude].map((all) => all.slice(1));
        return {
          metrics: {
            growthRate,
            ...relativeError('growthRate', growthRate, lateGrowthRate({ series: truth }) ?? Number.NaN),
          },
          curves: [{ ...seriesCurve({ t }, 'amplitude of uy', values), reference, logarithmic: true }],
          pictures: final.fields.uy && pictureOf(final, 'uy', final.fields.uy),
        };
      },
      headline: 'growthRate.error',
      gates: ({ spacing, order }) => [
        atMost(
          'growthRate.error',
          uncertainty + 0.005 * Math.max(1, (CELLS_PER_WIDTH * spacing) / interfaceWidth) ** order,
          "the reference's uncertainty, and 0.5% on three cells in the interface's width: central differences err by (h / w)^2 / 12 in the square of the rate",
        ),
      ],
    };
  },
});
