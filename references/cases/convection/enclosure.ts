/**
 * The Study of a closed square or cube with one hot wall and one cold one, against published figures.
 * No order is gated: each figure's error is one signed number, whose parts can cancel on any one grid.
 */
import type { Gate, Measurement, Reference, Study } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { pictureOf } from '../../measures/figures.js';
import { atMost } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { nusseltNumbers } from '../../measures/nusselt.js';
import { centreline, peakOf } from '../../measures/peaks.js';
import { PERIODIC, type Problem, type Snapshot, VELOCITY_FIELDS } from '../../problem.js';
import { buoyantFluid, HOT_AND_COLD, nusseltFigures, PRANDTL, withinLayerBudget } from './buoyant-flow.js';

/** The tables are all for air. */
export const AIR = { type: 'number', default: 0.71, oneOf: [0.71], summary: PRANDTL } as const;

/** A row of a table: one figure, named as its metric is. Its uncertainty is relative, but absolute for a place. */
export interface Row {
  readonly rayleigh: number;
  readonly figure: string;
  readonly value: number;
  readonly uncertainty: number;
}

export interface Enclosure {
  readonly problem: Problem;
  readonly rayleigh: number;
  readonly resolutions: readonly number[];
  readonly reference: Reference;
  /** The first row of a figure is the one that counts. */
  readonly rows: readonly Row[];
}

/** The slowest mode of conduction decays at pi^2; the flow's own, at about twice that up to Ra 1e4, and faster above. */
export function steadyEnclosure(rayleigh: number): Problem['schedule'] {
  const interval = 0.05 * Math.min(1, (1e4 / rayleigh) ** 0.25);
  return { kind: 'steady', interval, tolerance: 2e-5, maxTime: 60 * interval };
}

/** Hot at x = 0, cold at x = 1, insulated elsewhere. It starts from conduction, at rest. */
export function sideHeated(dimensions: 2 | 3, rayleigh: number, prandtl: number): Problem {
  const flat = dimensions === 2;
  return {
    ...buoyantFluid(rayleigh, prandtl),
    domain: { dimensions, origin: [0, 0, 0], size: [1, 1, 1], unitLength: 1, uniform: [false, false, flat] },
    boundaries: [HOT_AND_COLD, RESTING_WALLS, flat ? PERIODIC : RESTING_WALLS],
    initial: ([x]) => ({ temperature: 1 - x }),
    schedule: steadyEnclosure(rayleigh),
  };
}

const titled = (field: string): string => `U${field[1]}`;

/** `peakUx` is on the vertical centre line and `peakUy` on the horizontal one; `largestUx` and so on are over all points. */
function measureSpeeds(snapshot: Snapshot): Pick<Measurement, 'metrics' | 'curves'> {
  const curves = [centreline(snapshot, 'ux', 1), centreline(snapshot, 'uy', 0)].flatMap((curve) => curve ?? []);
  const peaks = curves.flatMap((curve) => {
    const { value, position } = peakOf(curve);
    return [
      [`peak${titled(curve.name)}`, value],
      [`peak${titled(curve.name)}.place`, position],
    ];
  });
  const largest = VELOCITY_FIELDS.flatMap((name) => {
    const field = snapshot.fields[name];
    return field ? [[`largest${titled(name)}`, field.reduce((most, value) => Math.max(most, value))]] : [];
  });
  return { metrics: Object.fromEntries([...peaks, ...largest]), curves };
}

export function enclosureStudy({ problem, rayleigh, resolutions, reference, rows: all }: Enclosure): Study {
  const here = all.filter((row) => row.rayleigh === rayleigh);
  const rows = here.filter((row) => row === here.find(({ figure }) => figure === row.figure));
  const truth = Object.fromEntries(rows.map(({ figure, value }) => [figure, value]));
  const heated = problem.boundaries[0] === HOT_AND_COLD ? 0 : 1;
  return {
    problem,
    resolutions,
    reference,
    quantities: () => truth,
    table: () => ({
      figure: rows.map(({ figure }) => figure),
      value: rows.map(({ value }) => value),
      uncertainty: rows.map(({ uncertainty }) => uncertainty),
    }),
    measure({ final }): Measurement {
      const [numbers, { metrics: speeds, curves }] = [nusseltNumbers(final, heated), measureSpeeds(final)];
      const misplaced = Object.keys(speeds)
        .filter((name) => name.endsWith('.place') && name in truth)
        .map((name) => [`${name}.error`, Math.abs(speeds[name] - truth[name])]);
      const { temperature } = final.fields;
      return {
        metrics: {
          ...numbers,
          ...relativeError('nusselt', numbers.nusselt, truth.nusselt),
          ...speeds,
          ...Object.fromEntries(misplaced),
        },
        curves,
        pictures: temperature && pictureOf(final, 'temperature', temperature),
      };
    },
    headline: 'nusselt.error',
    gates: (context) =>
      rows.flatMap(({ figure: metric, value, uncertainty }): Gate[] => {
        if (metric.endsWith('.place'))
          return [
            atMost(`${metric}.error`, context.spacing / 2 + uncertainty, "half a cell, plus the table's uncertainty"),
          ];
        const kind = metric.endsWith('Nusselt') ? 'flux' : 'peak';
        const figures =
          metric === 'nusselt'
            ? nusseltFigures(value, uncertainty, context)
            : [{ metric, kind, value, uncertainty } as const];
        return figures.map((figure) => withinLayerBudget(figure, rayleigh, context));
      }),
  };
}
