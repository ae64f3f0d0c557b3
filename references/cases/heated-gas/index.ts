import type { Case } from '../../case.js';

export const heatedGasCases: readonly Case[] = [];
