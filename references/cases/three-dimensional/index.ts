import type { Case } from '../../case.js';
import { heatedPatch } from './heated-patch.js';
import { lidCube } from './lid-cube.js';

export const threeDimensionalCases: readonly Case[] = [lidCube, heatedPatch];
