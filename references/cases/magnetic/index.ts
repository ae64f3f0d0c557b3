import type { Case } from '../../case.js';
import { alfvenWave } from './alfven-wave.js';
import { hartmann } from './hartmann.js';

export const magneticCases: readonly Case[] = [alfvenWave, hartmann];
