import type { SolverDefinition } from '../solver.js';
import { d2q37 } from './solver.js';

export const shiftedEquilibriumSolvers: readonly SolverDefinition[] = [d2q37];
