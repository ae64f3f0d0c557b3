import type { SolverDefinition } from '../solver.js';

export const latticeGasSolvers: readonly SolverDefinition[] = [];
