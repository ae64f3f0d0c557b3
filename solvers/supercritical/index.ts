import type { SolverDefinition } from '../solver.js';

export const supercriticalSolvers: readonly SolverDefinition[] = [];
