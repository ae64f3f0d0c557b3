import { defineSolver } from '../../solver.js';
import { GHOST_WALL } from '../multispeed/ghost-wall.js';
import { MULTISPEED_OPTIONS, multispeedSolver } from '../multispeed/solver.js';
import { DIFFUSE_WALL } from './diffuse-wall.js';
import { conservativeEquilibrium, seriesEquilibrium } from './equilibrium.js';
import { bodyCentredScheme } from './scheme.js';

export const rd3q67 = defineSolver({
  id: 'rd3q67',
  summary: 'A monatomic gas (gamma = 5/3, Pr = 1) on 67 speeds and a body-centred cubic grid',
  suite: 'standard',
  options: {
    equilibrium: {
      type: 'choice',
      choices: ['conservative', 'paper'],
      default: 'conservative',
      summary: "the paper's series with its defects of momentum and energy removed; or as printed",
    },
    ...MULTISPEED_OPTIONS,
  },
  create: ({ equilibrium, wall, force, ...choices }) =>
    multispeedSolver(
      bodyCentredScheme(equilibrium === 'paper' ? seriesEquilibrium : conservativeEquilibrium, force === 'working'),
      wall === 'paper' ? DIFFUSE_WALL : GHOST_WALL,
      choices,
      {
        conserves: equilibrium === 'paper' ? ['mass'] : ['mass', 'momentum', 'energy'],
        // A mirror takes the nodes to places that have none.
        symmetries: ['rest', 'swap', 'shift'],
      },
    ),
});
