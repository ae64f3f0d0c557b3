/**
 * The three-dimensional Taylor-Green vortex, which stretches itself into turbulence. It is judged by the history of its
 * volume means, up to any time. No order is gated: the table is less certain than a good scheme.
 */
import { defineCase, type Gate, type Measurement } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { taylorGreenVortex } from '../../exact/periodic-flows.js';
import { atMost, withinBudget } from '../../measures/gates.js';
import { peakOf } from '../../measures/peaks.js';
import { meanEnergy, meanEnstrophy } from '../../measures/periodic-means.js';
import { measureSeries, type Series, seriesAt } from '../../measures/series.js';
import { endTime } from '../../parameters.js';
import { type TabulatedHistory, tabulatedHistory } from './tabulated-history.js';

const SIDE = 2 * Math.PI;
const INITIAL_ENERGY = 1 / 8;
/** Half the mean square of the initial pressure. Times Ma^2, it is the energy that compression holds. */
const COMPRESSION = 9 / 1024;
/** The default grid has about 20 cells to the wave that carries the enstrophy. */
const WAVENUMBER_TIMES_SPACING = 0.3;
const SAMPLES_IN_UNIT_TIME = 4;

interface Source extends TabulatedHistory {
  /** Relative. */
  readonly uncertainty: number;
}

/** The computed tables change by less than their uncertainty here when a quarter of their waves is dropped. */
function sourceAt(reynolds: number): Source {
  const id = `taylor-green-${reynolds}`;
  if (reynolds === 1600) return { ...tabulatedHistory(id, 'published'), uncertainty: 0.0035 };
  const { reference, history } = tabulatedHistory(id, 'computed');
  const dissipation = history.enstrophy.map((enstrophy) => (2 * enstrophy) / reynolds);
  return { reference, history: { ...history, dissipation }, uncertainty: 0.005 };
}

const enstrophyPeak = ({ t, enstrophy }: Series): ReturnType<typeof peakOf> =>
  peakOf({ kind: 'series', name: 'enstrophy', along: 't', positions: t, values: enstrophy });

/** Nothing unless the run goes on past the true peak. */
function measurePeak(series: Series, history: Series, time: number): Record<string, number> {
  const truth = enstrophyPeak(history);
  if (!series.enstrophy || time <= truth.position) return {};
  const { value, position } = enstrophyPeak(series);
  return { peakEnstrophy: value, peakTime: position, 'peakEnstrophy.error': Math.abs(value / truth.value - 1) };
}

export const taylorGreen3d = defineCase({
  id: 'taylor-green-3d',
  summary: 'The three-dimensional Taylor-Green vortex: energy, dissipation and enstrophy over time',
  suite: 'full',
  parameters: {
    reynolds: {
      type: 'number',
      default: 1600,
      oneOf: [100, 200, 300, 1600],
      summary: 'one over the viscosity',
    },
    time: {
      ...endTime(2),
      atMost: 20,
      summary: 'the end of the history; dissipation peaks near 9 at Re 1600; the lower ones end at 10',
    },
  },
  setUp({ reynolds, time }) {
    const { reference, history, uncertainty } = sourceAt(reynolds);
    const last = history.t[history.t.length - 1];
    if (time > Math.round(last))
      throw new RangeError(`at Re ${reynolds} the reference ends at time ${last}, before ${time}`);
    const viscosity = 1 / reynolds;
    const at = (name: string, t: number): number => seriesAt(history, name, t);
    const times = [...history.t.filter((t) => t < time), time];
    const wavenumber = Math.max(...times.map((t) => Math.sqrt(at('enstrophy', t) / at('energy', t))));
    const peak = history.dissipation.indexOf(Math.max(...history.dissipation));
    return {
      problem: {
        ...periodicBox(3, SIDE),
        physics: { kind: 'incompressible', density: 1, viscosity },
        initial(point) {
          const [[x, y, z], [ux, uy]] = [point, taylorGreenVortex(point)];
          return { ux, uy, pressure: ((Math.cos(2 * x) + Math.cos(2 * y)) * (Math.cos(2 * z) + 2)) / 16 };
        },
        schedule: { kind: 'transient', endTime: time, samples: Math.ceil(SAMPLES_IN_UNIT_TIME * time) },
        scales: { speed: 1, mach: 0.1 },
      },
      resolutions: [16 * Math.ceil((SIDE * wavenumber) / WAVENUMBER_TIMES_SPACING / 16)],
      reference,
      table: () => history,
      quantities: () => ({
        finalEnergy: at('energy', time),
        peakDissipation: history.dissipation[peak],
        peakTime: history.t[peak],
      }),
      observe(snapshot): Record<string, number> {
        const { ux, uy, uz } = snapshot.fields;
        if (!ux || !uy || !uz) return {};
        const energy = meanEnergy(snapshot);
        const enstrophy = meanEnstrophy(snapshot, SIDE);
        return enstrophy === undefined ? { energy } : { energy, dissipation: 2 * viscosity * enstrophy, enstrophy };
      },
      measure({ series }): Measurement {
        const { metrics, curves } = measureSeries(series, history, time);
        return { metrics: { ...metrics, ...measurePeak(series, history, time) }, curves };
      },
      headline: 'dissipation.relL2',
      gates(context): Gate[] {
        const budgets = ['dissipation', 'enstrophy'].map((name) =>
          withinBudget(`${name}.relL2`, context, { wavenumber, uncertainty }),
        );
        const lost = INITIAL_ENERGY - at('energy', time);
        const allowed = (budgets[0].max ?? 0) * lost + COMPRESSION * (context.mach ?? 0) ** 2;
        const reason = "the dissipation's budget times the energy that is lost, plus the energy of compression";
        return [atMost('energy.linf', allowed, reason), ...budgets];
      },
    };
  },
});
