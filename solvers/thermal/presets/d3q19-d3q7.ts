/**
 * Xu, Shi and Xi, Int. J. Heat Mass Transfer (2019), arXiv:1903.08882: MRT on D3Q19 for the flow and on D3Q7 for
 * temperature. At the paper's rates both are TRT collisions. The rates of heat are fixed where they cancel the leading
 * error of diffusion, so it is the weight of the moving populations, sqrt(3) kappa, that sets the diffusivity.
 * Summed along z, the scheme is exactly the same one on D2Q9 and D2Q5, which therefore serve in two dimensions.
 */
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { D2Q9, D3Q19 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { trtCollision } from '../../streaming/collisions/trt.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { axisLattice } from '../heat/lattices.js';
import { linearEquilibrium, populationHeat } from '../heat/populations.js';
import type { ThermalScheme } from '../scheme.js';
import { thermalSolver } from '../solver.js';
import { halfWayWalls } from '../walls/half-way.js';

const ROOT_3 = Math.sqrt(3);

/** The weight gives the heat flux the rate 3 - sqrt(3). */
export const d3q7Scheme = (heatRates: 'fourth-order' | 'equal'): ThermalScheme => ({
  lattices: { 2: D2Q9, 3: D3Q19 },
  flow: () => standardScheme(trtCollision(3 / 16)),
  heat: {
    preferredDiffusivity: 0.085,
    // There the weight of the resting population vanishes.
    diffusivityLimit: 1 / (6 * ROOT_3),
    at: ({ lattice, diffusivity }) =>
      populationHeat(
        {
          lattice: axisLattice(lattice.dimensions, ROOT_3 * diffusivity),
          content: 'temperature',
          equilibrium: linearEquilibrium,
          evenRate: heatRates === 'fourth-order' ? 4 * ROOT_3 - 6 : undefined,
        },
        diffusivity,
      ),
  },
  walls: halfWayWalls,
  conserves: ['mass', 'momentum', 'energy'],
  reducesTo: 'trt',
});

export const d3q19d3q7 = defineSolver({
  id: 'd3q19-d3q7',
  summary: 'Double MRT with a seven-velocity temperature whose diffusion is fourth order',
  suite: 'standard',
  options: {
    ...SCALING_OPTIONS,
    heatRates: {
      type: 'choice',
      choices: ['fourth-order', 'equal'],
      default: 'fourth-order',
      summary: "the paper's rates for heat, or that of its flux for every moment",
    },
  },
  create: (options) => thermalSolver(d3q7Scheme(options.heatRates), options),
});
