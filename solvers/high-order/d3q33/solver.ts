import { defineSolver } from '../../solver.js';
import { GHOST_WALL } from '../multispeed/ghost-wall.js';
import { MULTISPEED_OPTIONS, multispeedSolver } from '../multispeed/solver.js';
import { RESET_WALL } from './reset-wall.js';
import { filteredScheme, PAPER_FILTER } from './scheme.js';

export const d3q33 = defineSolver({
  id: 'd3q33',
  summary: 'A monatomic gas (gamma = 5/3, Pr = 1) on 33 speeds, whose collision is filtered in space for stability',
  suite: 'standard',
  options: {
    filter: {
      type: 'number',
      default: PAPER_FILTER,
      atLeast: 0,
      atMost: 1 / 12,
      summary:
        'the weight of each neighbour in the smoothing; 0 turns it off, and beyond 1/12 it reverses the shortest wave',
    },
    ...MULTISPEED_OPTIONS,
  },
  create: ({ filter, wall, force, ...choices }) =>
    multispeedSolver(filteredScheme(filter, force === 'working'), wall === 'paper' ? RESET_WALL : GHOST_WALL, choices, {
      conserves: ['mass', 'momentum', 'energy'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
    }),
});
