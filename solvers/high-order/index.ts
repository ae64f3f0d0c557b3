import type { SolverDefinition } from '../solver.js';
import { adaptive } from './adaptive/solver.js';
import { d2q37 } from './d2q37/solver.js';
import { d3q33 } from './d3q33/solver.js';
import { rd3q67 } from './rd3q67/solver.js';

export const highOrderSolvers: readonly SolverDefinition[] = [d2q37, d3q33, rd3q67, adaptive];
