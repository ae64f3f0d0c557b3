import type { Case } from '../../case.js';

export const historyCases: readonly Case[] = [];
