import type { Case } from '../../case.js';
import { backwardStep } from './backward-step.js';
import { cylinderArray } from './cylinder-array.js';
import { cylinderShedding } from './cylinder-shedding.js';
import { cylinderSteady } from './cylinder-steady.js';
import { openChannel } from './open-channel.js';
import { steppedChannel } from './stepped-channel.js';

export const openFlowCases: readonly Case[] = [
  openChannel,
  steppedChannel,
  backwardStep,
  cylinderArray,
  cylinderSteady,
  cylinderShedding,
];
