import type { SolverDefinition } from '../solver.js';

export const gasKineticSolvers: readonly SolverDefinition[] = [];
