/**
 * Tests the place of a curved wall in creeping flow, where the drag depends on nothing else. The mean velocity gives it,
 * so no force need be reported. No order is gated: the error jumps as nodes cross the surface.
 */
import { defineCase, type Gate, type Measurement } from '../../case.js';
import { periodicBox } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { speedPicture } from '../../measures/figures.js';
import { near } from '../../measures/gates.js';
import { relativeError } from '../../measures/norms.js';
import { viscosity } from '../../parameters.js';
import type { Snapshot } from '../../problem.js';

const [SIDE, DENSITY] = [2, 1.3];
/** Of the mean velocity and the side. Inertia changes the drag by less than its square. */
const REYNOLDS = 0.01;
const CELLS_IN_GAP = 20;

/** The mean of ux over the whole cell, with the solid at rest. */
function superficialSpeed({ weights, fields, axes }: Snapshot, solidFraction: number): number | undefined {
  const { ux } = fields;
  if (!ux) return undefined;
  let [flow, volume] = [0, 0];
  weights.forEach((weight, point) => {
    if (weight > 0) [flow, volume] = [flow + weight * ux[point], volume + weight];
  });
  // On a uniform grid the count of all cells is known; the staircase's own volume would add a first-order error.
  const cell = weights.find((weight) => weight > 0) ?? 0;
  const uniform = axes && weights.every((weight) => weight === 0 || Math.abs(weight / cell - 1) < 1e-6);
  return flow / (uniform ? cell * weights.length : volume / (1 - solidFraction));
}

export const cylinderArray = defineCase({
  id: 'cylinder-array',
  summary: 'Stokes flow through a square array of cylinders, against Sangani and Acrivos',
  suite: 'standard',
  parameters: {
    solidFraction: {
      type: 'number',
      default: 0.3,
      oneOf: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75],
      summary: 'the share of each cell that its cylinder fills',
    },
    viscosity: viscosity(0.4),
  },
  variants: [
    { suite: 'full', parameters: { solidFraction: 0.05 } },
    { suite: 'full', parameters: { solidFraction: 0.5 } },
  ],
  setUp({ solidFraction, viscosity }) {
    const { reference, rows } = publishedTable<{ solidFraction: number; drag: number }>('sangani-acrivos-1982');
    const [{ drag }] = rows.filter((row) => row.solidFraction === solidFraction);
    const radius = SIDE * Math.sqrt(solidFraction / Math.PI);
    const [gap, meanSpeed] = [SIDE - 2 * radius, (REYNOLDS * viscosity) / SIDE];
    const acceleration = (drag * viscosity * meanSpeed) / SIDE ** 2;
    // The mean flow settles at the rate nu f / L^2, and the eddies between the cylinders no more slowly than 4 pi^2 nu / L^2.
    const interval = SIDE ** 2 / (viscosity * Math.min(drag, 4 * Math.PI ** 2));
    const cells = 8 * Math.ceil(Math.max(8, (CELLS_IN_GAP * SIDE) / gap / 8));
    return {
      problem: {
        ...periodicBox(2, SIDE),
        physics: { kind: 'incompressible', density: DENSITY, viscosity },
        bodies: [{ kind: 'cylinder', centre: [SIDE / 2, SIDE / 2, 0], radius }],
        force: { acceleration: [acceleration, 0, 0] },
        initial: () => ({}),
        schedule: { kind: 'steady', interval, tolerance: 1e-4, maxTime: 100 * interval },
        scales: { speed: (1.5 * meanSpeed * SIDE) / gap },
      },
      resolutions: [cells / 2, cells],
      reference,
      quantities: () => ({ drag, permeability: SIDE ** 2 / drag, radius }),
      measure({ final }): Measurement {
        const speed = superficialSpeed(final, solidFraction);
        const found = speed === undefined ? undefined : (acceleration * SIDE ** 2) / (viscosity * speed);
        const force = final.quantities?.forceX;
        const driving = DENSITY * acceleration * SIDE ** 2 * (1 - solidFraction);
        return {
          metrics: {
            ...(found !== undefined && { drag: found, permeability: SIDE ** 2 / found }),
            ...relativeError('drag', found, drag),
            ...(force !== undefined && { forceBalance: force / driving }),
          },
          pictures: speedPicture(final),
        };
      },
      headline: 'drag.error',
      gates: ({ metrics }): Gate[] => [
        near(
          'drag',
          drag,
          0.02,
          `the customary 2%; it takes a second-order wall and about ${CELLS_IN_GAP} cells across the gap`,
        ),
        ...('forceBalance' in metrics
          ? [
              near(
                'forceBalance',
                1,
                0.02,
                'the cylinder bears the whole force on the fluid, to the tolerance of the drag',
              ),
            ]
          : []),
      ],
    };
  },
});
