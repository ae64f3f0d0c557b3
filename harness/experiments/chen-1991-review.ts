import { immiscible } from '../../solvers/lattice-gas/gases/immiscible.js';
import type { Experiments } from '../papers/experiment.js';
import { magneticClosure } from './chen-1991-review/magnetic-closure.js';
import type { Measured } from './shared/measured.js';

function largestTie(): number {
  const [{ choices, outcomes }] = immiscible.collisions();
  let largest = 0;
  for (let first = 0; first < outcomes.length; first += choices)
    largest = Math.max(largest, new Set(outcomes.subarray(first, first + choices)).size);
  return largest;
}

export const experiments: Experiments = {
  fhp: {
    solver: 'fhp-gas',
    suite: 'full',
    seconds: 8,
    measure: async ({ metrics }): Promise<Measured> => ({
      'fhp-sound': (await metrics('fhp-gas', 'lattice-gas-sound-wave', 32)).soundSpeed,
      'fhp-convection': (await metrics('fhp-gas', 'lattice-gas-drifting-wave', 32)).convection,
      'fhp-viscosity': (await metrics('fhp-gas', 'lattice-gas-shear-wave', 32)).viscosity,
    }),
  },
  darcy: {
    solver: 'fhp-gas',
    suite: 'full',
    seconds: 8,
    async measure({ metrics }): Promise<Measured> {
      const slit = await metrics('fhp-gas', 'lattice-gas-slit', 32);
      const medium = await metrics('fhp-gas', 'lattice-gas-porous-medium', 37);
      return {
        'darcy-slit': slit.permeability,
        'darcy-medium': medium['permeability.error'],
        'darcy-linear': medium.linearity,
      };
    },
  },
  immiscible: {
    solver: 'immiscible-gas',
    suite: 'full',
    seconds: 7,
    async measure({ metrics }): Promise<Measured> {
      const dilute = await metrics('immiscible-gas', 'lattice-gas-separation', 64, { red: 0.1, steps: 4000 });
      const equal = await metrics('immiscible-gas', 'lattice-gas-separation', 64);
      const { exponent, tension } = await metrics('immiscible-gas', 'lattice-gas-drop', 32);
      return {
        separation: dilute.correlation,
        'separation-equal': equal.correlation,
        'largest-tie': largestTie(),
        laplace: exponent,
        tension,
      };
    },
  },
  'bound-pairs': {
    solver: 'bound-pair-gas',
    suite: 'full',
    seconds: 14,
    async measure({ metrics }): Promise<Measured> {
      const run = (beta: number, pairs = 0.5, steps = 4000, members = 2): Promise<Measured> =>
        metrics('bound-pair-gas', 'lattice-gas-ising-line', 12, { beta, pairs, steps, members });
      const gain = async (beta: number): Promise<number> =>
        (await run(beta, 0.7, 8000)).occupancy / (await run(beta, 0.3, 8000)).occupancy - 1;
      const measured: Measured = {};
      for (const beta of [0.2, 0.6, 1]) measured[`ising-${beta}`] = (await run(beta)).occupancy;
      const critical = await run(Math.log(3), 0.5, 32000, 3);
      return {
        ...measured,
        'ising-critical': critical.occupancy,
        'critical-point': critical.neighbouringPairs,
        'isotherm-rising': await gain(1),
        'isotherm-flat': await gain(1.2),
      };
    },
  },
  magnetic: magneticClosure,
};
