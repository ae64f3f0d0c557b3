/** Every built-in case. Each kind of physics lists its own in its folder's index.ts. */

import type { Case } from '../case.js';
import { compressibleCases } from './compressible/index.js';
import { convectionCases } from './convection/index.js';
import { heatedGasCases } from './heated-gas/index.js';
import { incompressibleCases } from './incompressible/index.js';
import { latticeGasCases } from './lattice-gas/index.js';
import { magneticCases } from './magnetic/index.js';
import { openFlowCases } from './open-flows/index.js';
import { stratifiedCases } from './stratified/index.js';
import { supercriticalCases } from './supercritical/index.js';
import { turbulenceCases } from './turbulence/index.js';

export const CASES: readonly Case[] = [
  ...incompressibleCases,
  ...turbulenceCases,
  ...openFlowCases,
  ...convectionCases,
  ...compressibleCases,
  ...stratifiedCases,
  ...heatedGasCases,
  ...latticeGasCases,
  ...magneticCases,
  ...supercriticalCases,
];
