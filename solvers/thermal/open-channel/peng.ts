/**
 * Heubes, master's thesis, University of Wuppertal (2010): BGK with Guo's force on D2Q9 or D3Q19, and the energy
 * population of Peng, Shu and Chew, Phys. Rev. E 68 (2003) 026701, on the same lattice. Inlets and outlets are Zou and He's.
 * The thesis bounces the flow back full-way but fixes the energy on the solid node, half a cell further out, which is
 * first order. Here both meet the wall at one place: half-way, or with `wall=zou-he` on nodes, by the thesis's energy rule.
 */
import { D2Q9, D3Q19 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { fullWayBoundaries, zouHeBoundaries } from './boundaries.js';
import { expandedEquilibrium, internalEnergy } from './energy.js';
import { CHANNEL_OPTIONS, channelSolver } from './solver.js';

export const peng = defineSolver({
  id: 'peng',
  summary: 'BGK flow with a simplified energy population in two or three dimensions, and full-way or Zou-He walls',
  suite: 'standard',
  options: {
    ...CHANNEL_OPTIONS,
    wall: {
      type: 'choice',
      choices: ['full-way', 'zou-he'],
      default: 'full-way',
      summary: 'bounce-back in solid nodes, or walls on the outermost nodes',
    },
  },
  variants: ['wall=zou-he'],
  create: (options) =>
    channelSolver(
      {
        lattices: { 2: D2Q9, 3: D3Q19 },
        flow: () => standardScheme(bgkCollision),
        heat: internalEnergy(expandedEquilibrium),
        walls: options.wall === 'full-way' ? fullWayBoundaries : zouHeBoundaries('nothing'),
        conserves: ['mass', 'momentum', 'energy'],
      },
      options,
      options.wall === 'full-way' ? 'bgk:wall=full-way' : undefined,
    ),
});
