import type { SolverDefinition } from '../solver.js';
import { bgk } from './collisions/bgk.js';
import { mrt } from './collisions/mrt.js';
import { trt } from './collisions/trt.js';
import { fourteenDirections } from './fourteen-directions.js';
import { restBgk } from './rest-fraction/solver.js';

export const streamingSolvers: readonly SolverDefinition[] = [bgk, trt, mrt, restBgk, fourteenDirections];
