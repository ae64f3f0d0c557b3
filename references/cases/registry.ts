/** Every built-in case. Each kind of physics lists its own in its folder's index.ts. */

import type { Case } from '../case.js';
import { compressibleCases } from './compressible/index.js';
import { convectionCases } from './convection/index.js';
import { heatedGasCases } from './heated-gas/index.js';
import { historyCases } from './histories/index.js';
import { incompressibleCases } from './incompressible/index.js';
import { latticeGasCases } from './lattice-gas/index.js';
import { magneticCases } from './magnetic/index.js';
import { obstacleCases } from './obstacles/index.js';
import { stratifiedCases } from './stratified/index.js';
import { supercriticalCases } from './supercritical/index.js';
import { threeDimensionalCases } from './three-dimensional/index.js';
import { transportCases } from './transport/index.js';

export const CASES: readonly Case[] = [
  ...incompressibleCases,
  ...transportCases,
  ...historyCases,
  ...obstacleCases,
  ...threeDimensionalCases,
  ...convectionCases,
  ...compressibleCases,
  ...stratifiedCases,
  ...heatedGasCases,
  ...latticeGasCases,
  ...magneticCases,
  ...supercriticalCases,
];
