/**
 * Tests advection and stability at a cell Reynolds number near 80: two periodic shear layers roll up into vortices.
 * The energy across the layers follows the growth of the disturbance, and the enstrophy follows the damping of the layers.
 */
import { defineCase } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { SHEAR_LAYERS, shearLayers } from '../../exact/periodic-flows.js';
import { speedPicture } from '../../measures/figures.js';
import { withinBudget } from '../../measures/gates.js';
import { meanEnergy, meanEnstrophy } from '../../measures/periodic-means.js';
import { measureSeries } from '../../measures/series.js';
import { tabulatedHistory } from './tabulated-history.js';

/** The table's own, rounded up. */
const UNCERTAINTY = 1e-4;

export const doubleShearLayer = defineCase({
  id: 'double-shear-layer',
  summary: 'Two periodic shear layers that roll up at a Reynolds number of 10000',
  suite: 'full',
  parameters: {},
  setUp() {
    const { steepness, viscosity, time } = SHEAR_LAYERS;
    const { reference, history } = tabulatedHistory('double-shear-layer', 'computed');
    return {
      problem: {
        ...periodicBox(2),
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial(point) {
          const [ux, uy] = shearLayers(point);
          return { ux, uy };
        },
        schedule: { kind: 'transient', endTime: time, samples: history.t.length - 1 },
        scales: { speed: 1, mach: 0.1, wavenumber: steepness },
      },
      resolutions: [128],
      reference,
      table: () => history,
      observe(snapshot): Record<string, number> {
        const { ux, uy } = snapshot.fields;
        if (!ux || !uy) return {};
        const crossEnergy = meanEnergy({ ...snapshot, fields: { uy } });
        const enstrophy = meanEnstrophy({ ...snapshot, fields: { ux, uy, uz: new Float64Array(ux.length) } }, 1);
        return enstrophy === undefined ? { crossEnergy } : { crossEnergy, enstrophy };
      },
      measure: ({ series, final }) => ({ ...measureSeries(series, history, time), pictures: speedPicture(final) }),
      headline: 'crossEnergy.relL2',
      gates: (context) =>
        ['crossEnergy', 'enstrophy'].map((name) => {
          const evolution = Math.abs(Math.log(history[name][history.t.length - 1] / history[name][0]));
          return withinBudget(`${name}.relL2`, context, { wavenumber: steepness, evolution, uncertainty: UNCERTAINTY });
        }),
    };
  },
});
