import type { SolverDefinition } from '../solver.js';

export const finiteVolumeSolvers: readonly SolverDefinition[] = [];
