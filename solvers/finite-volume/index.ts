import type { SolverDefinition } from '../solver.js';
import { finiteVolume } from './solver.js';

export const finiteVolumeSolvers: readonly SolverDefinition[] = [finiteVolume];
