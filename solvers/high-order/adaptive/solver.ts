/** Sun's adaptive model as a Solver. Its stencil follows the flow, so it is plain code and not a compiled graph. */
import type { Problem } from '../../../references/problem.js';
import { allOf, defineSolver, type Plan } from '../../solver.js';
import { type GasProblem, VELOCITY_SCALE } from '../survey.js';
import { bulkUpdateOf } from './bulk-update.js';
import { emissionIdentity } from './identities.js';
import { fitsModel, smearedShear, withinRange } from './limits.js';
import { type AdaptiveSetup, setUp } from './setup.js';
import { startAdaptive } from './simulation.js';

/** Up to 36 particles of four values each, scattered by JavaScript. */
const NODE_COST = 25;
const PAPER_GAMMA = 1.4;

function planOf({ problem, grid, timeStep, speed, hottest }: AdaptiveSetup, resolution: number): Plan {
  return {
    spacing: problem.domain.unitLength / resolution,
    timeStep,
    scaling: 'acoustic',
    meanFreePath: problem.physics.transport && (Math.sqrt(2 * hottest) * grid.spacing) / 2,
    nodes: grid.columns * grid.rows,
    bytes: 2 * grid.length * Float64Array.BYTES_PER_ELEMENT,
    nodeCost: NODE_COST,
    details: { velocityScale: speed, rowHeight: grid.rowHeight, gamma: problem.physics.gamma },
    stabilityHint: `the lattice temperature reaches ${hottest.toPrecision(2)}; try another velocityScale, or model I, which is more diffusive`,
  };
}

export const adaptive = defineSolver({
  id: 'adaptive',
  summary: 'A gas at any gamma and Mach number, on a triangular lattice whose particle speeds follow the flow',
  suite: 'standard',
  options: {
    model: {
      type: 'choice',
      choices: ['I', 'II'],
      default: 'II',
      summary: 'I has a spurious diffusion wherever the velocity is not a lattice vector; II removes it',
    },
    velocityScale: VELOCITY_SCALE,
  },
  variants: ['model=I'],
  create({ model, velocityScale }) {
    const corrected = model === 'II';
    const setupOf = (problem: Problem, resolution: number): AdaptiveSetup =>
      setUp(problem as GasProblem, resolution, velocityScale);
    return {
      order: { bulk: 1, wall: 1 },
      supports: (problem, resolution) =>
        allOf(
          () => fitsModel(problem, resolution, corrected, velocityScale),
          () => withinRange(setupOf(problem, resolution), corrected, velocityScale !== undefined),
        ),
      knownFailure: (problem, resolution) => smearedShear(setupOf(problem, resolution)),
      plan: (problem, resolution) => planOf(setupOf(problem, resolution), resolution),
      start: (problem, resolution, context) => startAdaptive(setupOf(problem, resolution), corrected, context),
      bulkUpdate: (state, details) => bulkUpdateOf(state, Number(details?.gamma ?? PAPER_GAMMA), corrected),
      // Square cells' mirrors, swaps and shifts take its nodes to places that have none.
      guarantees: {
        conserves: ['mass', 'momentum', 'energy'],
        symmetries: ['rest'],
        identities: [emissionIdentity(corrected)],
      },
    };
  },
});
