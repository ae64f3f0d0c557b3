import type { SolverDefinition } from '../solver.js';

export const turbulenceSolvers: readonly SolverDefinition[] = [];
