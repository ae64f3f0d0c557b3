/** Every built-in solver. A family lists its own in its folder's index.ts. */
import type { SolverDefinition } from './solver.js';
import { streamingSolvers } from './streaming/index.js';

export const SOLVERS: readonly SolverDefinition[] = [...streamingSolvers];
