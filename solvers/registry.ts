/** Every built-in solver. A family lists its own in its folder's index.ts. */

import { compressibleSolvers } from './compressible/index.js';
import { finiteVolumeSolvers } from './finite-volume/index.js';
import { gasKineticSolvers } from './gas-kinetic/index.js';
import { highOrderSolvers } from './high-order/index.js';
import { hybridSolvers } from './hybrid/index.js';
import { latticeGasSolvers } from './lattice-gas/index.js';
import { magneticSolvers } from './magnetic/index.js';
import { openChannelSolvers } from './open-channel/index.js';
import { restBgk } from './rest-fraction/solver.js';
import { shiftedEquilibriumSolvers } from './shifted-equilibrium/index.js';
import type { SolverDefinition } from './solver.js';
import { streamingSolvers } from './streaming/index.js';
import { supercriticalSolvers } from './supercritical/index.js';
import { thermalSolvers } from './thermal/index.js';
import { turbulenceSolvers } from './turbulence/index.js';

export const SOLVERS: readonly SolverDefinition[] = [
  ...streamingSolvers,
  restBgk,
  ...finiteVolumeSolvers,
  ...compressibleSolvers,
  ...shiftedEquilibriumSolvers,
  ...thermalSolvers,
  ...openChannelSolvers,
  ...hybridSolvers,
  ...gasKineticSolvers,
  ...turbulenceSolvers,
  ...highOrderSolvers,
  ...latticeGasSolvers,
  ...magneticSolvers,
  ...supercriticalSolvers,
];
