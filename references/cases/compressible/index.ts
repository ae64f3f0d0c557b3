import type { Case } from '../../case.js';

export const compressibleCases: readonly Case[] = [];
