/** Tests everything at once on a flow with no closed form. No order is gated: the lid's corners are singular. */
import { defineCase, type Gate } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { type CentrelineRow, centrelineTable, measureCentrelines } from '../../measures/centrelines.js';
import { atMost } from '../../measures/gates.js';
import { PERIODIC } from '../../problem.js';

type Row = CentrelineRow & { readonly reynolds: number };
type Uncertainty = Readonly<Record<CentrelineRow['component'], number>>;

/** The slowest Stokes mode of the unit square decays at about 52 times the viscosity. */
const SLOWEST_DECAY = 52;
/** A lid speed of a tenth of the lattice speed, as is customary. */
const MACH = 0.1 * Math.sqrt(3);
/** In lid speeds. No grid is allowed more than the first; the second covers compressibility at that Mach number. */
const [MOST_ALLOWED, LEAST_ALLOWED] = [0.025, 0.005];

function sourceAt(reynolds: number): { table: string; uncertainty: Uncertainty } {
  if (reynolds === 1000) return { table: 'botella-peyret-1998', uncertainty: { ux: 4e-4, uy: 4e-4 } };
  // Ghia's error is known at Re 1000 only. On his one grid it is no larger below that, and grows like Re above.
  const growth = Math.max(1, reynolds / 1000);
  return { table: 'ghia-1982', uncertainty: { ux: 0.0063 * growth, uy: 0.0185 * growth } };
}

export const lidCavity = defineCase({
  id: 'lid-cavity',
  summary: 'The steady lid-driven square cavity, against Ghia and against Botella and Peyret',
  suite: 'quick',
  parameters: {
    reynolds: {
      type: 'number',
      default: 100,
      oneOf: [100, 400, 1000, 3200],
      summary: 'lid speed times side over viscosity',
    },
  },
  variants: [
    { suite: 'standard', parameters: { reynolds: 400 } },
    { suite: 'full', parameters: { reynolds: 1000 }, resolutions: [128, 192] },
  ],
  setUp({ reynolds }) {
    const { table, uncertainty } = sourceAt(reynolds);
    const { reference, rows: all } = publishedTable<Row>(table);
    const rows = all.filter((row) => row.reynolds === reynolds);
    const extreme = (component: string, pick: (...values: number[]) => number): number =>
      pick(...rows.filter((row) => row.component === component).map((row) => row.value));
    const interval = reynolds / SLOWEST_DECAY;
    return {
      problem: {
        domain: { dimensions: 2, origin: [0, 0, 0], size: [1, 1, 1], unitLength: 1, uniform: [false, false, true] },
        boundaries: [RESTING_WALLS, [{ kind: 'wall' }, { kind: 'wall', velocity: [1, 0, 0] }], PERIODIC],
        physics: { kind: 'incompressible', density: 1, viscosity: 1 / reynolds },
        initial: () => ({}),
        schedule: { kind: 'steady', interval, tolerance: 2e-4, maxTime: 60 * interval },
        scales: { speed: 1, mach: MACH },
      },
      resolutions: reynolds === 100 ? [32, 64] : reynolds === 400 ? [64] : reynolds === 1000 ? [128] : [256],
      reference,
      table: () => centrelineTable(rows),
      quantities: () => ({
        lowestTabulatedUx: extreme('ux', Math.min),
        lowestTabulatedUy: extreme('uy', Math.min),
        highestTabulatedUy: extreme('uy', Math.max),
      }),
      measure: ({ final }) => measureCentrelines(final, rows),
      headline: 'velocity.linf',
      gates({ spacing }): Gate[] {
        const allowed = Math.min(MOST_ALLOWED, Math.max(LEAST_ALLOWED, (reynolds * spacing ** 2) / 2));
        return Object.entries(uncertainty).map(([component, doubt]) =>
          atMost(
            `${component}.linf`,
            doubt + allowed,
            `the table's uncertainty, ${Number(doubt.toPrecision(3))}, plus (h / delta)^2 / 2 for a layer of thickness delta = Re^-1/2, kept between ${LEAST_ALLOWED} and ${MOST_ALLOWED}`,
          ),
        );
      },
    };
  },
});
