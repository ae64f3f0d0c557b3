/** A stream of speed U carries a shear wave at g U. Only where g = 1 is a lattice gas Galilean invariant. */
import { defineCase } from '../../case.js';
import { seriesCurve } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { unwound } from '../../measures/fourier-mode.js';
import { within } from '../../measures/gates.js';
import { estimate, meanOfLists } from '../../measures/statistics.js';
import { positive } from '../../parameters.js';
import { ensembleOf, ensembleParameters, seriesOf, withErrorBar } from './ensemble.js';
import { fluxAmplitude } from './sites.js';
import { BLOCKS, EQUILIBRIUM_THEORY, mediumOf, WAVE_PARAMETERS } from './waves.js';

const SAMPLES = 24;
/** How far the stream travels, in radians of the wave. */
const TRAVEL = 2;

const phasesOf = (sines: readonly number[], cosines: readonly number[]): number[] =>
  unwound(sines.map((sine, index) => Math.atan2(-cosines[index], sine)));

export const gasDriftingWave = defineCase({
  id: 'lattice-gas-drifting-wave',
  summary: 'The factor g by which a lattice gas misses Galilean invariance',
  suite: 'standard',
  parameters: {
    ...WAVE_PARAMETERS,
    amplitude: positive(0.07, 'initial peak speed of the wave'),
    drift: positive(0.07, 'the speed of the stream, across the crests'),
    ...ensembleParameters(4),
  },
  variants: [{ suite: 'standard', parameters: { gas: 'thermal', density: 2, temperature: 0.25, columns: 128 } }],
  setUp(parameters) {
    const { amplitude, drift } = parameters;
    const medium = mediumOf(parameters);
    const { convection, wavenumber: k } = medium;
    const wave = medium.problem(
      (phase) => ({ ux: amplitude * Math.sin(phase), uy: drift }),
      Math.hypot(amplitude, drift),
      TRAVEL / (k * drift),
      SAMPLES,
    );
    return {
      ...ensembleOf(parameters, wave),
      resolutions: [BLOCKS],
      reference: EQUILIBRIUM_THEORY,
      quantities: () => ({ convection }),
      observe: (snapshot) => ({
        sine: fluxAmplitude(snapshot, 'ux', 'y', (y) => Math.sin(k * y)),
        cosine: fluxAmplitude(snapshot, 'ux', 'y', (y) => Math.cos(k * y)),
      }),
      measure(...histories) {
        const [{ series }] = histories;
        const cosines = seriesOf(histories, 'cosine');
        const phases = seriesOf(histories, 'sine').map((sines, member) => phasesOf(sines, cosines[member]));
        const factors = phases.map((values) => fitLine(series.t, values).slope / (k * drift));
        return {
          metrics: estimate('convection', factors, convection),
          curves: [
            {
              ...seriesCurve(series, 'phase', meanOfLists(phases)),
              reference: series.t.map((t) => convection * drift * k * t),
            },
          ],
        };
      },
      headline: 'convection.error',
      gates: (context) =>
        withErrorBar(
          context,
          within(
            'convection',
            convection,
            0.05,
            'about 0.02 for the terms in u^2 that g leaves out, and the rest for noise',
          ),
        ),
    };
  },
});
