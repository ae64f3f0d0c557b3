/** Fourier's law in the 13-bit gas: a straight temperature profile, and the heat flux that goes with its slope. */
import { defineCase } from '../../case.js';
import { thermalConductivity } from '../../exact/thermal-gas-transport.js';
import { profileOf } from '../../measures/figures.js';
import { fitLine } from '../../measures/fit.js';
import { atMost, near } from '../../measures/gates.js';
import { estimate, meanOfLists } from '../../measures/statistics.js';
import type { Snapshot } from '../../problem.js';
import { count, ensembleOf, ensembleParameters, withErrorBar } from './ensemble.js';
import { heatedLayer, heatFluxOf, LAYER, wallTemperature } from './heated-layer.js';
import { fieldOf, heightOf } from './sites.js';

/** Nearer a wall than this, in links, the gas is out of equilibrium. */
const WALL_LAYER = 4;
/** In units of the height squared: six decay times at a diffusivity of 0.4. */
const SETTLING = 1.5;

export const gasConduction = defineCase({
  id: 'lattice-gas-conduction',
  summary: 'Heat conduction across a layer of the 13-bit lattice gas',
  suite: 'standard',
  parameters: {
    hot: wallTemperature(1.13, 'lower'),
    cold: wallTemperature(0.85, 'upper'),
    rows: count(64, 32, 'the height of the layer'),
    columns: count(96, 16, 'its length'),
    steps: count(3000, 1, 'how long the settled layer is averaged'),
    ...ensembleParameters(4),
  },
  setUp(parameters) {
    const { hot, cold, rows, steps } = parameters;
    const height = heightOf(rows);
    const layer = heatedLayer({
      ...parameters,
      steps: Math.ceil(SETTLING * height ** 2) + steps,
      averagingTime: steps,
      layered: true,
    });
    const line = (y: number): number => hot + ((cold - hot) * y) / height;
    const conductivity = thermalConductivity(LAYER.density, (hot + cold) / 2);
    const interior = (snapshot: Snapshot): [number[], number[]] => {
      const heights = [...(snapshot.coordinates.y ?? [])];
      const away = (_: number, point: number): boolean =>
        Math.min(heights[point], height - heights[point]) > WALL_LAYER;
      return [heights.filter(away), [...fieldOf(snapshot, 'temperature')].filter(away)];
    };
    return {
      ...ensembleOf(parameters, layer),
      resolutions: [Math.round(rows / 4)],
      reference: {
        kind: 'computed',
        citation: "Fourier's law, with the Chapman-Enskog conductivity of the collision rules at the mean temperature.",
        uncertainty: 'it neglects correlations, and the change of the conductivity across the layer',
      },
      quantities: () => ({ conductivity }),
      measure(...histories) {
        const finals = histories.map(({ final }) => final);
        const profiles = finals.map(interior);
        const [[heights]] = profiles;
        const departures = profiles.map(([, values]) =>
          values.map((value, point) => (value - line(heights[point])) / (hot - cold)),
        );
        const mean = meanOfLists(departures);
        const worst = mean.reduce(
          (found, value, point) => (Math.abs(value) > Math.abs(mean[found]) ? point : found),
          0,
        );
        const conductivities = finals.map((final, member) => -heatFluxOf(final) / fitLine(...profiles[member]).slope);
        return {
          metrics: {
            ...estimate(
              'departure',
              departures.map((values) => Math.sign(mean[worst]) * values[worst]),
            ),
            ...estimate('conductivity', conductivities, conductivity),
          },
          curves: profileOf(finals[0], 'temperature', {
            values: Float64Array.from(meanOfLists(finals.map((final) => fieldOf(final, 'temperature')))),
            reference: finals[0].coordinates.y?.map(line),
          }),
        };
      },
      headline: 'departure',
      gates: (context) => [
        ...withErrorBar(
          context,
          atMost(
            'departure',
            0.05,
            "of the walls' difference, for the jump of temperature at a wall, the varying conductivity and noise",
          ),
        ),
        ...withErrorBar(
          context,
          near(
            'conductivity',
            conductivity,
            0.12,
            'as for the viscosity: correlations that the Boltzmann value neglects, and noise',
          ),
        ),
      ],
    };
  },
});
