/** The pseudo-spectral solver with which Chen, Wang, Shan and Doolen (1992) compare their lattice. Its order is that of time. */
import type { IncompressiblePhysics, Problem } from '../../references/problem.js';
import { type Capabilities, withinCapabilities } from '../features.js';
import { nodeCount } from '../kernel/grid.js';
import { fitTimeStep } from '../marching.js';
import { cellCounts, fitsSquareCells } from '../mesh.js';
import { allOf, defineSolver, type Plan } from '../solver.js';
import { startSpectral } from './simulation.js';

type Incompressible = Problem<IncompressiblePhysics>;

const CAPABILITIES: Capabilities = {
  physics: ['incompressible'],
  features: ['3d', 'force', 'varying-force', 'unsteady-force'],
};
/** The two-thirds rule keeps no wave at all on fewer. */
const FEWEST_CELLS = 4;
/** Measured, for each node: with the lists of waves that are built at the start. */
const [BYTES, COST] = [300, 30];

function spectralPlan(problem: Incompressible, resolution: number, courant: number): Plan {
  const { domain, physics, scales, schedule } = problem;
  const spacing = domain.unitLength / resolution;
  // In a slow flow, the decay of the longest wave sets the pace instead.
  const pace = Math.max(scales.speed, (2 * Math.PI) ** 2 * (physics.viscosity / domain.unitLength));
  const between = schedule.kind === 'transient' && { ...schedule, endTime: schedule.endTime / (schedule.samples ?? 1) };
  const nodes = nodeCount({ counts: cellCounts(domain, resolution) });
  return {
    spacing,
    timeStep: fitTimeStep(between || schedule, (courant * spacing) / pace),
    scaling: 'acoustic',
    nodes,
    bytes: BYTES * nodes,
    nodeCost: COST,
    details: { courant },
    stabilityHint: `Adams-Bashforth steps let short waves grow unless viscosity damps them: lower courant from ${courant}`,
  };
}

function holdsWaves({ domain }: Problem, resolution: number): true | string {
  const enough = cellCounts(domain, resolution).every((cells, axis) => domain.uniform[axis] || cells >= FEWEST_CELLS);
  return enough || `it needs at least ${FEWEST_CELLS} cells along each axis`;
}

export const spectral = defineSolver({
  id: 'spectral',
  summary: 'Pseudo-spectral Navier-Stokes in a periodic box, second order in time',
  suite: 'standard',
  options: {
    courant: { type: 'number', above: 0, default: 0.25, summary: "cells that the Problem's speed crosses in a step" },
  },
  create: ({ courant }) => ({
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, CAPABILITIES),
        () => fitsSquareCells(problem.domain, resolution),
        () => holdsWaves(problem, resolution),
      ),
    plan: (problem, resolution) => spectralPlan(problem as Incompressible, resolution, courant),
    start(problem, resolution, context) {
      const { timeStep } = spectralPlan(problem as Incompressible, resolution, courant);
      return startSpectral(problem as Incompressible, resolution, timeStep, context);
    },
    guarantees: { conserves: ['momentum'], symmetries: ['rest', 'mirror', 'swap', 'shift'] },
  }),
});
