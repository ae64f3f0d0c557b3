import type { SolverDefinition } from '../solver.js';
import { mhdClosure } from './solver.js';

export const magneticSolvers: readonly SolverDefinition[] = [mhdClosure];
