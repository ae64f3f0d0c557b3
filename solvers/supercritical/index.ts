import type { SolverDefinition } from '../solver.js';
import { supercritical } from './solver.js';

export const supercriticalSolvers: readonly SolverDefinition[] = [supercritical];
