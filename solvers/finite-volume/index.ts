import type { SolverDefinition } from '../solver.js';
import { finiteVolume } from './discrete-velocity/solver.js';
import { gasKinetic } from './gas-kinetic/solver.js';

export const finiteVolumeSolvers: readonly SolverDefinition[] = [finiteVolume, gasKinetic];
