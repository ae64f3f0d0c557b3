import type { Case } from '../../case.js';
import { gasBenardCells } from './benard-cells.js';
import { gasConduction } from './conduction.js';
import { gasPorousMedium, gasSlit } from './darcy.js';
import { gasDriftingWave } from './drifting-wave.js';
import { gasDrop } from './drop.js';
import { gasIsingLine } from './ising-line.js';
import { gasSeparation } from './separation.js';
import { gasShearWave } from './shear-wave.js';
import { gasSoundWave } from './sound-wave.js';

export const latticeGasCases: readonly Case[] = [
  gasShearWave,
  gasSoundWave,
  gasDriftingWave,
  gasSlit,
  gasPorousMedium,
  gasSeparation,
  gasDrop,
  gasIsingLine,
  gasConduction,
  gasBenardCells,
];
