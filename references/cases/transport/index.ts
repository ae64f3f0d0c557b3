import type { Case } from '../../case.js';

export const transportCases: readonly Case[] = [];
