/**
 * Tests the work of compression, which no Boussinesq flow has: rising gas cools, so mixing stops once the mean
 * temperature falls at the adiabatic gradient g / cp, over the length Lad = 2 At cp / g.
 */
import { defineCase, type Measurement } from '../../case.js';
import { seriesCurve } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { near } from '../../measures/gates.js';
import { mixingLengths, rowMeans, withTemperature } from '../../measures/layers.js';
import { meanOf } from '../../measures/statistics.js';
import type { Snapshot } from '../../problem.js';
import {
  adiabaticGradient,
  adiabaticLength,
  GAMMA,
  type InterfaceFlow,
  interfaceParameters,
  interfaceProblem,
  randomModes,
  WALLS,
} from './unstable-interface.js';

const SAMPLES = 40;

/** The fall of the mean temperature within Lad / 4 of the interface, over the adiabatic one. */
function gradientRatio(snapshot: Snapshot, flow: InterfaceFlow): Record<string, number> {
  const rows = snapshot.fields.temperature && rowMeans(snapshot, snapshot.fields.temperature);
  if (!rows) return {};
  const [heights, means] = [rows.heights, rows.means].map((all) =>
    all.filter((_, row) => Math.abs(rows.heights[row]) < adiabaticLength(flow) / 4),
  );
  return { gradientRatio: -fitLine(heights, means).slope / adiabaticGradient(flow) };
}

const lateMean = (values: readonly number[]): number => meanOf(values.slice(values.length >> 1));

export const rayleighTaylorArrest = defineCase({
  id: 'rayleigh-taylor-arrest',
  summary: 'A mixing layer that stops growing at the adiabatic gradient',
  suite: 'full',
  parameters: {
    ...interfaceParameters({
      atwood: 0.1,
      gravity: 0.6,
      viscosity: 6.5e-5,
      height: 1.5,
      interfaceWidth: 1 / 64,
      amplitude: 1 / 128,
      time: 10,
    }),
    modes: {
      type: 'list',
      names: ['lowest', 'highest'],
      default: [4, 12],
      summary: 'the waves across the box that displace the interface',
    },
    seed: { type: 'integer', default: 1, atLeast: 0, atMost: 1e9, summary: 'of their phases' },
    ...GAMMA,
    ...WALLS,
  },
  setUp(flow) {
    const length = adiabaticLength(flow);
    if (1.5 * length > flow.height)
      throw new RangeError(
        `height must be at least 1.5 times the adiabatic length, ${length.toPrecision(3)}, or the walls stop the mixing first`,
      );
    return {
      problem: interfaceProblem(flow, randomModes(flow.modes, flow.seed), SAMPLES),
      resolutions: [128],
      reference: {
        kind: 'published',
        citation:
          'Scagliarini et al., Phys. Fluids (2010), doi:10.1063/1.3392774, Figs. 5 and 6: the layer tends to a straight adiabatic profile over Lad, for which H = Lad / 2.',
        uncertainty: 'a limit, about which the layer oscillates while its edges go on diffusing',
      },
      quantities: () => ({ adiabaticLength: length, adiabaticGradient: adiabaticGradient(flow) }),
      observe: (snapshot) => ({
        ...mixingLengths(snapshot, flow.atwood, flow.height),
        ...gradientRatio(snapshot, flow),
      }),
      measure({ series, final }): Measurement {
        if (!(series.gradientRatio?.length > 2)) return { metrics: {} };
        const ratio = lateMean(series.gradientRatio);
        const limits = { mixingLength: length / 2, gradientRatio: 1 };
        const curves = Object.entries(limits).map(([name, limit]) => ({
          ...seriesCurve(series, name, series[name]),
          reference: series.t.map(() => limit),
        }));
        return {
          metrics: {
            lengthRatio: lateMean(series.mixingLength) / length,
            gradientRatio: ratio,
            'gradientRatio.error': Math.abs(ratio - 1),
          },
          ...withTemperature(curves, final),
        };
      },
      headline: 'gradientRatio.error',
      gates: () => [
        {
          kind: 'accuracy',
          metric: 'lengthRatio',
          target: 0.5,
          min: 0.45,
          max: 0.7,
          reason:
            'H / Lad over the second half of the run is 1/2 for a straight profile; overshooting plumes and diffusion only add to it',
        },
        near(
          'gradientRatio',
          1,
          0.2,
          'the adiabatic gradient, with a loose allowance for the fluctuations of one chaotic run',
        ),
      ],
    };
  },
});
