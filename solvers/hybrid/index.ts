import type { SolverDefinition } from '../solver.js';

export const hybridSolvers: readonly SolverDefinition[] = [];
