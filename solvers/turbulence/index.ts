import type { SolverDefinition } from '../solver.js';
import { fourteenDirections } from './fourteen-directions.js';
import { spectral } from './spectral/solver.js';

export const turbulenceSolvers: readonly SolverDefinition[] = [fourteenDirections, spectral];
