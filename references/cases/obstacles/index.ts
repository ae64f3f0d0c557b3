import type { Case } from '../../case.js';

export const obstacleCases: readonly Case[] = [];
