/** The viscosity of a lattice gas, from the decay of a shear wave. */
import { defineCase } from '../../case.js';
import { seriesCurve } from '../../measures/figures.js';
import { fitGrowth } from '../../measures/fourier-mode.js';
import { near } from '../../measures/gates.js';
import { estimate, meanOfLists } from '../../measures/statistics.js';
import { positive } from '../../parameters.js';
import { ensembleOf, ensembleParameters, seriesOf, withErrorBar } from './ensemble.js';
import { fluxAmplitude } from './sites.js';
import { BLOCKS, mediumOf, WAVE_PARAMETERS } from './waves.js';

const SAMPLES = 40;

export const gasShearWave = defineCase({
  id: 'lattice-gas-shear-wave',
  summary: 'The viscosity of a lattice gas, against its Boltzmann value',
  suite: 'standard',
  parameters: {
    ...WAVE_PARAMETERS,
    amplitude: positive(0.15, 'initial peak speed'),
    steps: { type: 'integer', atLeast: SAMPLES, summary: 'the length of the run (default: 0.7 decay times)' },
    ...ensembleParameters(8),
  },
  setUp(parameters) {
    const { amplitude, steps } = parameters;
    const medium = mediumOf(parameters);
    const [viscosity, k] = [medium.viscosity(), medium.wavenumber];
    const decayRate = viscosity * k ** 2;
    const wave = medium.problem(
      (phase) => ({ ux: amplitude * Math.sin(phase) }),
      amplitude,
      steps ?? 0.7 / decayRate,
      SAMPLES,
    );
    return {
      ...ensembleOf(parameters, wave),
      resolutions: [BLOCKS],
      reference: {
        kind: 'computed',
        citation: "The Chapman-Enskog viscosity of the gas's collision rules, in the Boltzmann approximation.",
        uncertainty: 'it neglects particles that meet again, which raise the viscosity by several percent',
      },
      quantities: () => ({ viscosity }),
      observe: (snapshot) => ({
        amplitude: fluxAmplitude(snapshot, 'ux', 'y', (y) => Math.sin(k * y)),
        // Where g is not 1 the pressure holds a term in u^2, which drives sound of half the wavelength.
        sound: fluxAmplitude(snapshot, 'uy', 'y', (y) => Math.sin(2 * k * y)),
      }),
      measure(...histories) {
        const [{ series }] = histories;
        const amplitudes = seriesOf(histories, 'amplitude');
        const viscosities = amplitudes.map((values) => -fitGrowth(series.t, values) / k ** 2);
        const sound = meanOfLists(seriesOf(histories, 'sound'));
        return {
          metrics: {
            ...estimate('viscosity', viscosities, viscosity),
            spuriousSound: Math.max(...sound.map(Math.abs)),
          },
          curves: [
            {
              ...seriesCurve(series, 'amplitude', meanOfLists(amplitudes)),
              reference: series.t.map((t) => amplitude * Math.exp(-decayRate * t)),
            },
            seriesCurve(series, 'spurious sound', sound),
          ],
        };
      },
      headline: 'viscosity.error',
      gates: (context) =>
        withErrorBar(
          context,
          near(
            'viscosity',
            viscosity,
            0.12,
            'about 5% for the correlations that the Boltzmann value neglects, and the rest for noise',
          ),
        ),
    };
  },
});
