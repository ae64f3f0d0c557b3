import type { SolverDefinition } from '../solver.js';

export const openChannelSolvers: readonly SolverDefinition[] = [];
