/**
 * Azwadi (2007), doi:10.11113/mjfas.v3n2.28: BGK flow on D2Q9 or D3Q27, and the energy rho T on the corners of the square
 * or the cube, with geq_i = rho T (1 + c.u) / 2^D. The force 3 (c - u).a feq is added whole, and the walls lie on nodes.
 */
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { D2Q9, D3Q27 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { firstOrder } from '../forces/first-order.js';
import { equilibriumForce } from '../forces/sources.js';
import { cornerLattice } from '../heat/lattices.js';
import { linearEquilibrium, populationHeat } from '../heat/populations.js';
import type { ThermalScheme } from '../scheme.js';
import { thermalSolver } from '../solver.js';
import { extrapolation, type FaceRule } from '../walls/extrapolation.js';
import { wallsOnNodes } from '../walls/on-nodes.js';

const OPTIONS = {
  ...SCALING_OPTIONS,
  walls: {
    type: 'choice',
    choices: ['auto', 'zou-he', 'extrapolation'],
    default: 'auto',
    summary:
      "the flow's rule at walls; auto is the paper's, Zou and He's, down to tau = 0.6, and the more stable one below",
  },
} as const;

export const cornerScheme = (
  lattices: ThermalScheme['lattices'],
  energy: 'corners' | 'flow',
  faces: FaceRule,
): ThermalScheme => ({
  lattices,
  flow: () => firstOrder({ ...standardScheme(bgkCollision), force: equilibriumForce }),
  heat: {
    preferredDiffusivity: 1 / 6,
    at({ lattice: own, diffusivity }) {
      const lattice = energy === 'corners' ? cornerLattice(own.dimensions) : own;
      return populationHeat({ lattice, content: 'energy', equilibrium: linearEquilibrium }, diffusivity);
    },
  },
  walls: wallsOnNodes(extrapolation(faces)),
  conserves: ['mass', 'energy'],
  reducesTo: 'bgk, but for its walls',
});

export const d2q9d2q4 = defineSolver({
  id: 'd2q9-d2q4',
  summary: 'BGK flow with the energy on four diagonal velocities, and walls on nodes',
  suite: 'standard',
  options: OPTIONS,
  create: (options) => thermalSolver(cornerScheme({ 2: D2Q9 }, 'corners', options.walls), options),
});

export const d3q27d3q8 = defineSolver({
  id: 'd3q27-d3q8',
  summary: 'BGK flow with the energy on eight diagonal velocities, and walls on nodes',
  suite: 'full',
  options: {
    ...OPTIONS,
    energy: {
      type: 'choice',
      choices: ['D3Q8', 'D3Q27'],
      default: 'D3Q8',
      summary: "the energy's lattice; the paper changes to D3Q27 at Ra 1e5",
    },
  },
  create: (options) =>
    thermalSolver(cornerScheme({ 3: D3Q27 }, options.energy === 'D3Q8' ? 'corners' : 'flow', options.walls), options),
});
