import type { Case } from '../../case.js';

export const supercriticalCases: readonly Case[] = [];
