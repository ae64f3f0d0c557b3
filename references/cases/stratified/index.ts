import type { Case } from '../../case.js';

export const stratifiedCases: readonly Case[] = [];
