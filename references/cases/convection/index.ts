import type { Case } from '../../case.js';

export const convectionCases: readonly Case[] = [];
