import type { Case } from '../../case.js';

export const threeDimensionalCases: readonly Case[] = [];
