/**
 * Shan, Phys. Rev. E 55 (1997) 2780: a second, massless component on the flow's lattice stands for temperature.
 * Both relax by BGK towards the equilibrium at V = sum(c f) / rho + tau a, which is how the force enters.
 */
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { D2Q9, D3Q15 } from '../../lattices/standard.js';
import { defineSolver } from '../../solver.js';
import { bgkCollision } from '../../streaming/collisions/bgk.js';
import { relaxationOf } from '../../streaming/collisions/collision.js';
import { standardScheme } from '../../streaming/flow/scheme.js';
import { conductionBackground } from '../conduction-background.js';
import { advanced, differenceForce } from '../forces/sources.js';
import { type HeatEquilibrium, populationHeat, quadraticEquilibrium } from '../heat/populations.js';
import type { ThermalScheme } from '../scheme.js';
import { thermalSolver } from '../solver.js';
import { wallsOnNodes } from '../walls/on-nodes.js';
import { reflection } from '../walls/reflection.js';

/** The velocity of a state already holds half a step of the acceleration, so V is tau - 1/2 steps ahead of it. */
const shifted =
  (steps: number): HeatEquilibrium =>
  (lattice, content, state) => {
    const velocity = advanced(state.flow.velocity, state.acceleration, steps);
    return quadraticEquilibrium(lattice, content, { ...state, flow: { ...state.flow, velocity } });
  };

export const twoComponentScheme = (shift: 'flow' | 'own'): ThermalScheme => ({
  lattices: { 2: D2Q9, 3: D3Q15 },
  flow: (tau) => ({ ...standardScheme(bgkCollision), force: differenceForce(tau - 0.5) }),
  heat: {
    preferredDiffusivity: 1 / 6,
    at({ lattice, rates, diffusivity }) {
      const equilibrium = shifted(shift === 'flow' ? relaxationOf(rates.shear) : 3 * diffusivity);
      return populationHeat({ lattice, content: 'temperature', equilibrium }, diffusivity);
    },
  },
  walls: wallsOnNodes(reflection),
  conserves: ['mass', 'momentum', 'energy'],
  reducesTo: 'bgk, but for its walls',
  // The paper's second component is absent at the hot plate. Since V is not solenoidal, the origin shows in the result.
  origin: ({ scales }) => scales.temperature?.[1],
  background: conductionBackground,
});

export const twoComponent = defineSolver({
  id: 'two-component',
  summary: "Shan's two BGK components, with a velocity-shift force and walls on nodes",
  suite: 'standard',
  options: {
    ...SCALING_OPTIONS,
    shift: {
      type: 'choice',
      choices: ['flow', 'own'],
      default: 'flow',
      summary:
        "whose relaxation time shifts the velocity of heat: the flow's, as in the paper's results, or its own, as printed",
    },
  },
  create: (options) => thermalSolver(twoComponentScheme(options.shift), options),
});
