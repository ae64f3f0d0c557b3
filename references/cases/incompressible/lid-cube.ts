/**
 * The lid-driven cavity with end walls, which slow the main vortex and drive a flow along the span. It is measured on
 * the two centre lines of its plane of symmetry. No order is gated: the lid's edges are singular.
 */
import { defineCase, type Gate, type Measurement, type Reference } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { type CentrelineRow, centrelineTable, measureCentrelines } from '../../measures/centrelines.js';
import { speedPicture } from '../../measures/figures.js';
import { atMost, near } from '../../measures/gates.js';
import { centreline, peakOf } from '../../measures/peaks.js';
import { vortexCentre } from '../../measures/vortices.js';
import type { Snapshot } from '../../problem.js';

const EXTREMA = [
  { name: 'lowestUx', field: 'ux', along: 1, sign: -1 },
  { name: 'lowestUy', field: 'uy', along: 0, sign: -1 },
  { name: 'highestUy', field: 'uy', along: 0, sign: 1 },
] as const;

/** The slowest Stokes mode of the unit cube decays at about 62 times the viscosity. */
const SLOWEST_DECAY = 62;
/** A lid speed of a tenth of the lattice speed, as is customary. */
const MACH = 0.1 * Math.sqrt(3);
/** No grid is allowed more than the first; the second is Ma^2 / 3, for compressibility. */
const [MOST_ALLOWED, LEAST_ALLOWED] = [0.1, 0.01];
const RESOLUTIONS: Readonly<Record<number, number>> = { 100: 24, 400: 40, 1000: 64 };

interface Source {
  readonly reference: Reference;
  readonly extrema: Readonly<Record<string, number>>;
  /** Relative. */
  readonly uncertainty: number;
  readonly profiles: readonly CentrelineRow[];
}

function spectralSource(): Source {
  const { reference, rows } = publishedTable<CentrelineRow>('albensoeder-kuhlmann-2005');
  const profiles = rows.filter(({ component }) => component === 'ux' || component === 'uy');
  const extrema = rows.filter((row) => !profiles.includes(row)).map(({ component, value }) => [component, value]);
  return { reference, extrema: Object.fromEntries(extrema), uncertainty: 0, profiles };
}

function extrapolatedSource(reynolds: number): Source {
  const { reference, rows } = publishedTable<Record<string, number>>('rahmati-2009-cube');
  const [coarse, fine] = rows.filter((row) => row.reynolds === reynolds).slice(-2);
  const limit = (name: string): number =>
    (fine.nodes * fine[name] - coarse.nodes * coarse[name]) / (fine.nodes - coarse.nodes);
  const extrema = Object.fromEntries(EXTREMA.map(({ name }) => [name, limit(name)]));
  return { reference, extrema, uncertainty: reynolds === 100 ? 0.005 : 0.02, profiles: [] };
}

function measureCube(snapshot: Snapshot, { extrema, profiles }: Source): Measurement {
  const found = EXTREMA.flatMap(({ name, field, along, sign }) => {
    const curve = centreline(snapshot, field, along);
    if (!curve) return [];
    return { name, curve, value: sign * peakOf({ ...curve, values: curve.values.map((speed) => sign * speed) }).value };
  });
  const errors = found.map(({ name, value }) => Math.abs(value / extrema[name] - 1));
  const centre = vortexCentre(snapshot, 0.5, [0.25, 0.25], [0.9, 0.9]);
  const tabulated = profiles.length > 0 ? measureCentrelines(snapshot, profiles) : undefined;
  return {
    metrics: {
      ...tabulated?.metrics,
      ...Object.fromEntries(found.map(({ name, value }) => [name, value])),
      ...(errors.length > 0 && { 'extrema.error': Math.max(...errors) }),
      ...(centre && { vortexX: centre[0], vortexY: centre[1] }),
    },
    curves: tabulated?.curves ?? found.filter(({ name }) => name !== 'highestUy').map(({ curve }) => curve),
    pictures: speedPicture(snapshot),
  };
}

export const lidCube = defineCase({
  id: 'lid-cube',
  summary: 'The steady lid-driven cubic cavity, against Albensoeder and Kuhlmann at Re 1000 and Rahmati below it',
  suite: 'full',
  parameters: {
    reynolds: {
      type: 'number',
      default: 100,
      oneOf: Object.keys(RESOLUTIONS).map(Number),
      summary: 'lid speed times side over viscosity',
    },
  },
  setUp({ reynolds }) {
    const source = reynolds === 1000 ? spectralSource() : extrapolatedSource(reynolds);
    const { reference, extrema, uncertainty, profiles } = source;
    const interval = reynolds / SLOWEST_DECAY;
    return {
      problem: {
        domain: { dimensions: 3, origin: [0, 0, 0], size: [1, 1, 1], unitLength: 1, uniform: [false, false, false] },
        boundaries: [RESTING_WALLS, [{ kind: 'wall' }, { kind: 'wall', velocity: [1, 0, 0] }], RESTING_WALLS],
        physics: { kind: 'incompressible', density: 1, viscosity: 1 / reynolds },
        initial: () => ({}),
        schedule: { kind: 'steady', interval, tolerance: 5e-4, maxTime: 40 * interval },
        scales: { speed: 1, mach: MACH },
      },
      resolutions: [RESOLUTIONS[reynolds]],
      reference,
      quantities: () => extrema,
      table: profiles.length > 0 ? () => centrelineTable(profiles) : undefined,
      measure: ({ final }) => measureCube(final, source),
      headline: 'extrema.error',
      gates({ spacing }): Gate[] {
        const allowed = Math.min(MOST_ALLOWED, Math.max(LEAST_ALLOWED, (reynolds * spacing ** 2) / 2));
        const budget = `(h / delta)^2 / 2 for a peak in a layer of thickness delta = Re^-1/2, kept between ${LEAST_ALLOWED} and ${MOST_ALLOWED}`;
        const reason = `the reference's uncertainty, ${uncertainty}, plus ${budget}`;
        return [
          ...EXTREMA.map(({ name }) => near(name, extrema[name], allowed + uncertainty, reason)),
          ...(profiles.length > 0
            ? [atMost('velocity.linf', allowed * -extrema.lowestUy, `the largest of the extrema times ${budget}`)]
            : []),
        ];
      },
    };
  },
});
