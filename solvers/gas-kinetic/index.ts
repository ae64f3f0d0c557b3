import type { SolverDefinition } from '../solver.js';
import { gasKinetic } from './solver.js';

export const gasKineticSolvers: readonly SolverDefinition[] = [gasKinetic];
