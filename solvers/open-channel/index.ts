import type { SolverDefinition } from '../solver.js';
import { heChenDoolen } from './he-chen-doolen.js';
import { peng } from './peng.js';

export const openChannelSolvers: readonly SolverDefinition[] = [heChenDoolen, peng];
