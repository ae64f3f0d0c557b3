import type { SolverDefinition } from '../solver.js';
import { bgk } from './collisions/bgk.js';
import { mrt } from './collisions/mrt.js';
import { trt } from './collisions/trt.js';

export const streamingSolvers: readonly SolverDefinition[] = [bgk, trt, mrt];
