/** The scheme without its coupling, which is a Boussinesq one: two D2Q9 BGK populations and a velocity-shift force. */
import { D2Q9 } from '../lattices/standard.js';
import { bgkCollision } from '../streaming/collisions/bgk.js';
import { standardScheme } from '../streaming/flow/scheme.js';
import { differenceForce } from '../thermal/forces/sources.js';
import { linearEquilibrium, populationHeat } from '../thermal/heat/populations.js';
import type { ThermalScheme } from '../thermal/scheme.js';
import { UNIFORM_WALLS, wallsOnNodes } from '../thermal/walls/on-nodes.js';
import { counterSlip } from './counter-slip.js';

/**
 * The populations of heat give div(T u) for u.grad T, and so a false heating -T div u, with T counted from the stored
 * origin. `absolute` counts it from absolute zero, as printed; `departure` from the reference temperature.
 */
export type Advection = 'departure' | 'absolute';

export const uncoupledScheme = (advection: Advection): ThermalScheme => ({
  lattices: { 2: D2Q9 },
  flow: (tau) => ({ ...standardScheme(bgkCollision), force: differenceForce(tau - 0.5) }),
  heat: {
    // The paper's largest: phi = 0.8.
    preferredDiffusivity: 0.1,
    at: ({ lattice, diffusivity }) =>
      populationHeat({ lattice, content: 'temperature', equilibrium: linearEquilibrium }, diffusivity),
  },
  walls: { ...wallsOnNodes(counterSlip), features: UNIFORM_WALLS.filter((feature) => feature !== 'corners') },
  conserves: ['mass', 'momentum'],
  origin: () => (advection === 'absolute' ? 0 : undefined),
});
