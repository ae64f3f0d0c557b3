import type { SolverDefinition } from '../solver.js';

export const highOrderSolvers: readonly SolverDefinition[] = [];
