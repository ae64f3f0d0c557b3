import type { SolverDefinition } from '../solver.js';

export const thermalSolvers: readonly SolverDefinition[] = [];
