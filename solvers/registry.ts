/** Every built-in solver. A family lists its own in its folder's index.ts. */

import { compressibleSolvers } from './compressible/index.js';
import { finiteVolumeSolvers } from './finite-volume/index.js';
import { highOrderSolvers } from './high-order/index.js';
import { hybridSolvers } from './hybrid/index.js';
import { latticeGasSolvers } from './lattice-gas/index.js';
import { magneticSolvers } from './magnetic/index.js';
import type { SolverDefinition } from './solver.js';
import { spectralSolvers } from './spectral/index.js';
import { streamingSolvers } from './streaming/index.js';
import { supercriticalSolvers } from './supercritical/index.js';
import { thermalSolvers } from './thermal/index.js';

export const SOLVERS: readonly SolverDefinition[] = [
  ...streamingSolvers,
  ...finiteVolumeSolvers,
  ...compressibleSolvers,
  ...thermalSolvers,
  ...hybridSolvers,
  ...spectralSolvers,
  ...highOrderSolvers,
  ...latticeGasSolvers,
  ...magneticSolvers,
  ...supercriticalSolvers,
];
