import type { SolverDefinition } from '../solver.js';
import { hybridMrt } from './lallemand-luo/solver.js';
import { incompressibleBgk, incompressibleHybrid, incompressibleMrt } from './rahmati/solvers.js';

export const hybridSolvers: readonly SolverDefinition[] = [
  hybridMrt,
  incompressibleBgk,
  incompressibleMrt,
  incompressibleHybrid,
];
