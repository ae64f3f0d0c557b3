/** The two stages of a step about a uniform gas, for linear analysis. */
import { type State, type Vector, velocityOf } from '../../../references/problem.js';
import { HERE, load, numberOf } from '../../kernel/expression.js';
import type { BulkUpdate } from '../../solver.js';
import { particlesOf } from './particles.js';
import type { MultispeedScheme } from './scheme.js';
import { collideKernel, gatherKernel, populationArray } from './stages.js';

/** Both nodes of a body-centred cell are alike, so in a skew basis whose last vector is a half diagonal one is enough. */
function bodyCentred(dimensions: 2 | 3): { basis: Vector[]; stepsOf: (c: Vector) => Vector } {
  if (dimensions === 2)
    return {
      basis: [
        [1, 0, 0],
        [0.5, 0.5, 0],
      ],
      stepsOf: ([x, y]) => [x - y, 2 * y, 0],
    };
  return {
    basis: [
      [1, 0, 0],
      [0, 1, 0],
      [0.5, 0.5, 0.5],
    ],
    stepsOf: ([x, y, z]) => [x - z, y - z, 2 * z],
  };
}

/** The velocity is in cells for each step, and the temperature in units of the scheme's reference. */
export function bulkUpdateOf(scheme: MultispeedScheme, state: State, tau: number): BulkUpdate {
  const dimensions = state.uz === undefined ? 2 : 3;
  const particles = particlesOf(scheme.lattice, dimensions);
  const skew = scheme.sites.length > 1 ? bodyCentred(dimensions) : undefined;
  const arriving = particles.velocities.map(([x, y, z], i) => {
    const back: Vector = [0 - x, 0 - y, dimensions === 3 ? 0 - z : 0];
    return load(populationArray(0, i), skew?.stepsOf(back) ?? back);
  });
  const equilibrium = scheme.equilibrium(particles, {
    density: state.density ?? 1,
    velocity: velocityOf(state),
    temperature: (state.temperature ?? 1) * scheme.referenceTemperature,
  });
  const stepping = { scheme, particles, tau: () => tau };
  return {
    dimensions,
    stages: [gatherKernel(stepping, 0, arriving), collideKernel(stepping, 0, HERE)],
    parameters: {},
    state: Object.fromEntries(equilibrium.map((population, i) => [populationArray(0, i), numberOf(population)])),
    timeStep: 1,
    basis: skew?.basis,
  };
}
