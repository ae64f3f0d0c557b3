/**
 * Hartono, Sasaki, Sugai and Nguele, Computation 9 (2021) 65: BGK on D2Q9 for the flow and on D2Q5 for temperature.
 * The lattice equation is first or second order in the force (the paper's I and II), and the source is Luo's, Guo's or
 * Kupershtokh's (A, B and C). The walls are half-way, since the paper does not give its own in full.
 */
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { D2Q9 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { guoForce } from '../../streaming/flow/guo-force.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { firstOrder } from '../forces/first-order.js';
import { differenceForce, luoForce } from '../forces/sources.js';
import { axisLattice } from '../heat/lattices.js';
import { populationHeat, quadraticEquilibrium } from '../heat/populations.js';
import type { ThermalScheme } from '../scheme.js';
import { thermalSolver } from '../solver.js';
import { halfWayWalls } from '../walls/half-way.js';

export const FORCES = { guo: guoForce, luo: luoForce, kupershtokh: differenceForce(1) };

export function d2q5Scheme(equation: 'first-order' | 'second-order', force: keyof typeof FORCES): ThermalScheme {
  const flow = { ...standardScheme(bgkCollision), force: FORCES[force] };
  return {
    lattices: { 2: D2Q9 },
    flow: () => (equation === 'first-order' ? firstOrder(flow) : flow),
    heat: {
      preferredDiffusivity: 1 / 6,
      at: ({ diffusivity }) =>
        populationHeat(
          { lattice: axisLattice(2, 1 / 6), content: 'temperature', equilibrium: quadraticEquilibrium },
          diffusivity,
        ),
    },
    walls: halfWayWalls,
    // The first-order equation reports a momentum that is half a step of the force short.
    conserves: equation === 'first-order' ? ['mass', 'energy'] : ['mass', 'momentum', 'energy'],
    reducesTo: 'bgk',
  };
}

export const d2q9d2q5 = defineSolver({
  id: 'd2q9-d2q5',
  summary: 'BGK flow with a five-velocity temperature, and a choice of six ways to force it',
  suite: 'quick',
  options: {
    ...SCALING_OPTIONS,
    equation: {
      type: 'choice',
      choices: ['second-order', 'first-order'],
      default: 'second-order',
      summary: 'how the force is integrated over a step',
    },
    force: { type: 'choice', choices: ['guo', 'luo', 'kupershtokh'], default: 'guo', summary: 'the source term' },
  },
  variants: ['force=luo', 'equation=first-order,force=kupershtokh'],
  create: (options) => thermalSolver(d2q5Scheme(options.equation, options.force), options),
});
