import type { Case } from '../../case.js';

export const latticeGasCases: readonly Case[] = [];
