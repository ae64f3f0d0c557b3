/**
 * One random solenoidal field decays in a periodic cube, at a Taylor-scale Reynolds number of 35. The run is short enough
 * for the flow to be determined by its start, so the spectrum of its large eddies is compared shell by shell.
 * It starts at a uniform pressure, so a weakly compressible scheme also carries some sound.
 */
import { defineCase, type Measurement } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { randomEddies, TURBULENCE } from '../../exact/periodic-flows.js';
import { speedPicture } from '../../measures/figures.js';
import { withinBudget } from '../../measures/gates.js';
import { meanEnergy } from '../../measures/periodic-means.js';
import { measureSeries } from '../../measures/series.js';
import { energySpectrum } from '../../measures/spectrum.js';
import type { Snapshot } from '../../problem.js';
import { tabulatedHistory } from './tabulated-history.js';

/** The shells up to this hold 99% of the initial energy. */
const LARGE_EDDIES = 4;
/** The table's own for the energy and for those shells, rounded up. */
const UNCERTAINTY = 0.01;
/** About the largest speed, for a root mean square of 1 in each component. */
const PEAK_SPEED = 4;
const SAMPLES = 8;

function measureSpectrum(snapshot: Snapshot, reference: readonly number[]): Measurement {
  const values = energySpectrum(snapshot, reference.length);
  if (!values) return { metrics: {} };
  const errors = values.map((value, shell) => Math.abs(value / reference[shell] - 1));
  const positions = values.map((_, shell) => shell + 1);
  return {
    metrics: {
      'largeEddies.error': Math.max(...errors.slice(0, LARGE_EDDIES)),
      'smallEddies.error': Math.max(...errors.slice(LARGE_EDDIES)),
    },
    curves: [{ kind: 'profile', name: 'E', along: 'k', positions, values, reference, logarithmic: true }],
  };
}

export const decayingTurbulence = defineCase({
  id: 'decaying-turbulence',
  summary: 'Isotropic turbulence that decays from a fixed random field: its energy and its spectrum',
  suite: 'full',
  parameters: {},
  setUp() {
    const { viscosity, time } = TURBULENCE;
    const { reference, history } = tabulatedHistory('decaying-turbulence', 'computed');
    const { t, energy, enstrophy, ...shells } = history;
    const spectrum = Object.values(shells).map((column) => column[t.length - 1]);
    const wavenumber = Math.max(...t.map((_, row) => Math.sqrt(enstrophy[row] / energy[row])));
    const eddies = randomEddies();
    return {
      problem: {
        ...periodicBox(3, 2 * Math.PI),
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial(point) {
          const [ux, uy, uz] = eddies(point);
          return { ux, uy, uz };
        },
        schedule: { kind: 'transient', endTime: time, samples: SAMPLES },
        scales: { speed: PEAK_SPEED, mach: 0.2, wavenumber: Math.sqrt(enstrophy[0] / energy[0]) },
      },
      resolutions: [48],
      reference,
      table: () => history,
      observe(snapshot): Record<string, number> {
        const { ux, uy, uz } = snapshot.fields;
        return ux && uy && uz ? { energy: meanEnergy(snapshot) } : {};
      },
      measure({ series, final }): Measurement {
        const parts = [measureSeries(series, { t, energy }, time), measureSpectrum(final, spectrum)];
        return {
          metrics: { ...parts[0].metrics, ...parts[1].metrics },
          curves: parts.flatMap(({ curves }) => curves ?? []),
          pictures: speedPicture(final),
        };
      },
      headline: 'largeEddies.error',
      gates: (context) => [
        withinBudget('energy.relL2', context, { wavenumber, uncertainty: UNCERTAINTY }),
        withinBudget('largeEddies.error', context, { wavenumber: LARGE_EDDIES, uncertainty: UNCERTAINTY }),
      ],
    };
  },
});
