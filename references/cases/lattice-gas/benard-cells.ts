/**
 * Benard convection in the 13-bit gas, beside the same layer without gravity. The gas carries heat and momentum at
 * different speeds and is far from Boussinesq, so the gates ask that it convect, not for a Nusselt number.
 */
import { defineCase } from '../../case.js';
import { pictureOf } from '../../measures/figures.js';
import { atLeast, near } from '../../measures/gates.js';
import { harmonicSize, rowMeans } from '../../measures/layers.js';
import { estimate, meanOf } from '../../measures/statistics.js';
import { positive } from '../../parameters.js';
import type { Problem, Snapshot } from '../../problem.js';
import { count, ensembleOf, ensembleParameters, groupsOf, withErrorBar } from './ensemble.js';
import { heatedLayer, heatFluxOf, wallTemperature } from './heated-layer.js';
import { fieldOf, heightOf, siteMean } from './sites.js';

const HARMONICS = [1, 2, 3, 4];

/** Of the vertical velocity with the temperature's departure from its row's mean. */
function warmGasRising(snapshot: Snapshot): number {
  const [uy, temperature] = [fieldOf(snapshot, 'uy'), fieldOf(snapshot, 'temperature')];
  const means = rowMeans(snapshot, temperature)?.means ?? [];
  const excess = temperature.map((value, point) => value - means[Math.floor((point * means.length) / uy.length)]);
  const product = (f: Float64Array, g: Float64Array): number => siteMean(snapshot, (point) => f[point] * g[point]);
  return product(uy, excess) / Math.sqrt(product(uy, uy) * product(excess, excess));
}

export const gasBenardCells = defineCase({
  id: 'lattice-gas-benard-cells',
  summary: 'Two convection rolls grow out of the noise of the 13-bit lattice gas',
  suite: 'full',
  parameters: {
    hot: wallTemperature(1.48, 'lower'),
    cold: wallTemperature(0.54, 'upper'),
    rows: count(96, 32, 'the height of the layer, which is twice as long'),
    gravity: positive(0.4, 'the acceleration times the height'),
    steps: count(8000, 4, 'the length of the run, whose last quarter is averaged'),
    ...ensembleParameters(3),
  },
  setUp(parameters) {
    const { rows, gravity, steps } = parameters;
    const columns = Math.round(2 * heightOf(rows));
    const weightless = heatedLayer({ ...parameters, columns, averagingTime: steps / 4, layered: false });
    const heavy: Problem = { ...weightless, force: { acceleration: [0, -gravity / heightOf(rows), 0] } };
    const amplitudes = (snapshot: Snapshot): number[] =>
      HARMONICS.map(
        (waves) => harmonicSize(snapshot, fieldOf(snapshot, 'uy'), (2 * Math.PI * waves) / columns) ?? Number.NaN,
      );
    return {
      ...ensembleOf(parameters, heavy, weightless),
      resolutions: [16],
      reference: {
        kind: 'published',
        citation:
          'Chen, Chen, Doolen, Gutman and Lee (1991), section 5: two rolls in a layer twice as long as it is high.',
        uncertainty: 'qualitative: the paper does not give the strength of its gravity',
      },
      measure(...histories) {
        const [convecting, conducting] = groupsOf(
          parameters,
          histories.map(({ final }) => final),
        );
        const spectra = convecting.map(amplitudes);
        const rolls = spectra.map((spectrum) => 2 * HARMONICS[spectrum.indexOf(Math.max(...spectrum))]);
        const noise = meanOf(conducting.map((final) => amplitudes(final)[0]));
        const speed = estimate(
          'rollSpeed',
          spectra.map(([first]) => first),
        );
        return {
          metrics: {
            rolls: meanOf(rolls),
            ...speed,
            noiseShare: noise / speed.rollSpeed,
            ...estimate(
              'nusselt',
              convecting.map((final, member) => heatFluxOf(final) / heatFluxOf(conducting[member])),
            ),
            ...estimate('warmGasRising', convecting.map(warmGasRising)),
          },
          pictures: [
            ...pictureOf(convecting[0], 'temperature', fieldOf(convecting[0], 'temperature')),
            ...pictureOf(convecting[0], 'uy', fieldOf(convecting[0], 'uy')),
          ],
        };
      },
      headline: 'noiseShare',
      gates: (context) => [
        near('rolls', 2, 0, 'the critical wavelength between no-slip walls is twice the height'),
        ...withErrorBar(
          context,
          atLeast(
            'rollSpeed',
            5 * context.metrics.noiseShare * context.metrics.rollSpeed,
            'five times the noise of the same mode without gravity',
          ),
        ),
        ...withErrorBar(
          context,
          atLeast('nusselt', 1, 'rolls carry more heat than the layer conducts without gravity'),
        ),
        ...withErrorBar(
          context,
          atLeast(
            'warmGasRising',
            0.5,
            'in a buoyant roll the two are nearly proportional; in noise they are uncorrelated',
          ),
        ),
      ],
    };
  },
});
