import type { SolverDefinition } from '../solver.js';
import { spectral } from './solver.js';

export const spectralSolvers: readonly SolverDefinition[] = [spectral];
