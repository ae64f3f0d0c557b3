import type { SolverDefinition } from '../solver.js';
import type { Gas } from './gas.js';
import { boundPair } from './gases/bound-pair.js';
import { fhp } from './gases/fhp.js';
import { immiscible } from './gases/immiscible.js';
import { thermal } from './gases/thermal.js';
import { gasSolver } from './solver.js';

const listed = (gas: Gas, summary: string): SolverDefinition => ({
  id: `${gas.rules}-gas`,
  summary,
  suite: 'standard',
  options: {},
  create: () => gasSolver(gas),
});

export const latticeGasSolvers: readonly SolverDefinition[] = [
  listed(fhp, 'The six-bit FHP-I lattice gas, with walls, bodies and a force'),
  listed(immiscible, 'A 14-bit lattice gas of two immiscible fluids, with coloured particles and holes'),
  listed(boundPair, 'A seven-bit lattice gas whose bound pairs condense'),
  listed(thermal, 'The 13-bit lattice gas with three speeds, which conserves energy'),
];
