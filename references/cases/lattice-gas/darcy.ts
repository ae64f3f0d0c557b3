/**
 * Darcy's law: the mean velocity through a medium is K a / nu, with a permeability K that its shape alone sets. Each medium
 * is driven at two strengths. The viscosity is the Boltzmann value, so K comes out low by as much as that does.
 */
import { defineCase, type Measurement, type Reference, type Study } from '../../case.js';
import { type Geometry, RESTING_WALLS } from '../../domains.js';
import { fhpViscosity } from '../../exact/lattice-gas.js';
import { publishedTable } from '../../literature/table.js';
import { closedForm } from '../../measures/exact-study.js';
import { profileOf, speedPicture } from '../../measures/figures.js';
import { near } from '../../measures/gates.js';
import { estimate } from '../../measures/statistics.js';
import { positive } from '../../parameters.js';
import type { Problem, Snapshot } from '../../problem.js';
import { count, type Ensemble, ensembleOf, ensembleParameters, groupsOf, withErrorBar } from './ensemble.js';
import { fieldOf, heightOf, siteBox, siteMean } from './sites.js';

/** The start has decayed to exp(-6) before the average begins. */
const SETTLING_TIMES = 6;
const DENSITY = { ...positive(1.8, 'the mass on a site'), below: 6 };

interface Medium extends Geometry, Pick<Problem, 'bodies'> {
  readonly permeability: number;
  readonly porosity: number;
  readonly resolution: number;
  readonly reference: Reference;
  figures(snapshot: Snapshot): Omit<Measurement, 'metrics'>;
}

function darcyStudy(
  { permeability, porosity, resolution, reference, figures, ...geometry }: Medium,
  { density, speed, steps, ...ensemble }: Ensemble & { density: number; speed: number; steps: number },
): Study {
  const viscosity = fhpViscosity(density);
  const accelerations = [1, 1 / 2].map((share) => (share * speed * viscosity) / permeability);
  // A slit's slowest mode decays in 12 K / (pi^2 nu).
  const settling = Math.ceil((SETTLING_TIMES * 1.25 * permeability) / (viscosity * porosity));
  const problems = accelerations.map(
    (acceleration): Problem => ({
      ...geometry,
      physics: { kind: 'lattice-gas', rules: 'fhp', density, averagingTime: steps },
      force: { acceleration: [acceleration, 0, 0] },
      initial: () => ({}),
      schedule: { kind: 'transient', endTime: settling + steps },
      scales: { speed: 3 * speed },
    }),
  );
  const superficialSpeed = (snapshot: Snapshot): number => {
    const [mass, ux] = [fieldOf(snapshot, 'density'), fieldOf(snapshot, 'ux')];
    return (porosity * siteMean(snapshot, (point) => mass[point] * ux[point])) / density;
  };
  return {
    ...ensembleOf(ensemble, ...problems),
    resolutions: [resolution],
    reference,
    quantities: () => ({ permeability, viscosity }),
    measure(...histories): Measurement {
      const [strong, weak] = groupsOf(ensemble, histories).map((group, index) =>
        group.map(({ final }) => (viscosity * superficialSpeed(final)) / accelerations[index]),
      );
      const ratios = weak.map((value, member) => value / strong[member]);
      return {
        metrics: { ...estimate('permeability', strong, permeability), ...estimate('linearity', ratios) },
        ...figures(histories[0].final),
      };
    },
    headline: 'permeability.error',
    gates: (context) => [
      ...withErrorBar(
        context,
        near(
          'permeability',
          permeability,
          0.15,
          "the Boltzmann viscosity's own error, slip over a mean free path, and noise",
        ),
      ),
      ...withErrorBar(
        context,
        near(
          'linearity',
          1,
          0.1,
          'half the force gives half the flow, but for noise; pure inertial drag would give 1.41',
        ),
      ),
    ],
  };
}

export const gasSlit = defineCase({
  id: 'lattice-gas-slit',
  summary: "Darcy's law for the FHP gas in a slit, whose permeability is W^2 / 12",
  suite: 'standard',
  parameters: {
    rows: count(32, 8, 'the width of the slit'),
    columns: count(512, 4, 'its length'),
    density: DENSITY,
    speed: positive(0.08, 'the mean velocity that the stronger force should give'),
    steps: count(2000, 1, 'how long the flow is averaged'),
    ...ensembleParameters(4),
  },
  setUp(parameters) {
    const { rows, columns, speed } = parameters;
    const width = heightOf(rows);
    const parabola = (y: number): number => (6 * speed * y * (width - y)) / width ** 2;
    const medium: Medium = {
      ...siteBox(columns, rows, true, RESTING_WALLS),
      permeability: width ** 2 / 12,
      porosity: 1,
      resolution: rows,
      reference: closedForm('Plane Poiseuille flow has the mean velocity a W^2 / (12 nu).'),
      figures: (snapshot) => ({
        curves: profileOf(snapshot, 'ux', {
          values: fieldOf(snapshot, 'ux'),
          reference: snapshot.coordinates.y?.map(parabola),
        }),
      }),
    };
    return darcyStudy(medium, parameters);
  },
});

export const gasPorousMedium = defineCase({
  id: 'lattice-gas-porous-medium',
  summary: "Darcy's law for the FHP gas in a square array of cylinders, against Sangani and Acrivos",
  suite: 'full',
  parameters: {
    solidFraction: {
      type: 'number',
      default: 0.2,
      oneOf: [0.05, 0.1, 0.2, 0.3, 0.4],
      summary: 'the share of each cell that its cylinder fills',
    },
    pitch: count(64, 32, 'links from one cylinder to the next'),
    density: DENSITY,
    speed: positive(0.06, 'the mean velocity that the stronger force should give'),
    steps: count(4000, 1, 'how long the flow is averaged'),
    ...ensembleParameters(4),
  },
  setUp(parameters) {
    const { solidFraction, pitch } = parameters;
    const { reference, rows: table } = publishedTable<{ solidFraction: number; drag: number }>('sangani-acrivos-1982');
    const [{ drag }] = table.filter((row) => row.solidFraction === solidFraction);
    // Two cells each way, as nearly square as the rows allow.
    const rows = 2 * Math.round(pitch / heightOf(1));
    const area = (pitch * heightOf(rows)) / 2;
    const radius = Math.sqrt((solidFraction * area) / Math.PI);
    const medium: Medium = {
      ...siteBox(2 * pitch, rows, false),
      bodies: [0.5, 1.5].flatMap((x) =>
        [0.25, 0.75].map((y) => ({ kind: 'cylinder', centre: [x * pitch, y * heightOf(rows), 0], radius }) as const),
      ),
      permeability: area / drag,
      porosity: 1 - solidFraction,
      resolution: Math.round(rows / 4),
      reference,
      figures: (snapshot) => ({ pictures: speedPicture(snapshot) }),
    };
    return darcyStudy(medium, parameters);
  },
});
