/** The sound speed of a lattice gas, from the times at which a standing wave passes through zero. */
import { defineCase } from '../../case.js';
import { seriesCurve } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { near } from '../../measures/gates.js';
import { estimate, meanOfLists } from '../../measures/statistics.js';
import { positive } from '../../parameters.js';
import { ensembleOf, ensembleParameters, seriesOf, withErrorBar } from './ensemble.js';
import { fluxAmplitude } from './sites.js';
import { BLOCKS, EQUILIBRIUM_THEORY, mediumOf, WAVE_PARAMETERS } from './waves.js';

const [PERIODS, SAMPLES_IN_PERIOD] = [4, 12];

function angularFrequency(times: readonly number[], values: readonly number[]): number {
  const zeros = values.flatMap((value, index) => {
    if (index === 0 || value > 0 === values[index - 1] > 0) return [];
    return times[index] - ((times[index] - times[index - 1]) * value) / (value - values[index - 1]);
  });
  return Math.PI / fitLine([...zeros.keys()], zeros).slope;
}

export const gasSoundWave = defineCase({
  id: 'lattice-gas-sound-wave',
  summary: 'The sound speed of a lattice gas',
  suite: 'standard',
  parameters: { ...WAVE_PARAMETERS, amplitude: positive(0.05, 'initial peak speed'), ...ensembleParameters(4) },
  variants: [{ suite: 'standard', parameters: { gas: 'thermal' } }],
  setUp(parameters) {
    const { amplitude, gas } = parameters;
    const medium = mediumOf(parameters);
    const { soundSpeed, wavenumber: k } = medium;
    const endTime = (PERIODS * 2 * Math.PI) / (soundSpeed * k);
    const wave = medium.problem(
      (phase) => ({ uy: amplitude * Math.sin(phase) }),
      amplitude,
      endTime,
      PERIODS * SAMPLES_IN_PERIOD,
    );
    return {
      ...ensembleOf(parameters, wave),
      resolutions: [BLOCKS],
      reference: EQUILIBRIUM_THEORY,
      quantities: () => ({ soundSpeed }),
      observe: (snapshot) => ({ amplitude: fluxAmplitude(snapshot, 'uy', 'y', (y) => Math.sin(k * y)) }),
      measure(...histories) {
        const [{ series }] = histories;
        const amplitudes = seriesOf(histories, 'amplitude');
        const speeds = amplitudes.map((values) => angularFrequency(series.t, values) / k);
        return {
          metrics: estimate('soundSpeed', speeds, soundSpeed),
          curves: [seriesCurve(series, 'amplitude', meanOfLists(amplitudes))],
        };
      },
      headline: 'soundSpeed.error',
      gates: (context) =>
        withErrorBar(
          context,
          gas === 'fhp'
            ? near(
                'soundSpeed',
                soundSpeed,
                0.02,
                'the square of the Mach number, the dispersion of a long mean free path, and noise',
              )
            : near('soundSpeed', soundSpeed, 0.01, 'the square of the Mach number, and noise'),
        ),
    };
  },
});
