/**
 * Scott, MSc thesis, Lehigh University (2014): He, Chen and Doolen's scheme on D2Q9, without viscous heating. The flow
 * is BGK with the force 3 (c - u).a feq under the trapezoidal rule, and every boundary lies on nodes.
 * The thesis lets the lattice speed follow the local temperature but still streams to the neighbours; here it is fixed.
 */
import { D2Q9 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { equilibriumForce } from '../forces/sources.js';
import { zouHeBoundaries } from './boundaries.js';
import { internalEnergy, productEquilibrium } from './energy.js';
import { CHANNEL_OPTIONS, channelSolver } from './solver.js';

export const heChenDoolen = defineSolver({
  id: 'he-chen-doolen',
  summary: 'BGK flow with an internal-energy population, and Zou-He walls, inlets, outlets and steps',
  suite: 'standard',
  options: CHANNEL_OPTIONS,
  create: (options) =>
    channelSolver(
      {
        lattices: { 2: D2Q9 },
        flow: () => ({ ...standardScheme(bgkCollision), force: equilibriumForce }),
        // Of rho T u, the product with the second-order equilibrium leaves this share.
        heat: { ...internalEnergy(productEquilibrium), carried: (speed) => 1 - 1.5 * speed ** 2 },
        walls: zouHeBoundaries('equilibrium'),
        conserves: ['mass', 'momentum', 'energy'],
      },
      options,
      'peng:wall=zou-he, but for its force',
    ),
});
