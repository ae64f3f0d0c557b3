import type { Case } from '../../case.js';
import { shockTubes } from './shock-tubes.js';

export const compressibleCases: readonly Case[] = [...shockTubes];
