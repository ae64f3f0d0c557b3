import type { SolverDefinition } from '../solver.js';

export const compressibleSolvers: readonly SolverDefinition[] = [];
