import type { SolverDefinition } from '../solver.js';
import { hybridMrt } from './lallemand-luo/solver.js';

export const hybridSolvers: readonly SolverDefinition[] = [hybridMrt];
