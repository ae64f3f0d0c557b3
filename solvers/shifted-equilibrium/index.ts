import type { SolverDefinition } from '../solver.js';

export const shiftedEquilibriumSolvers: readonly SolverDefinition[] = [];
