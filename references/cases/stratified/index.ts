import type { Case } from '../../case.js';
import { compressibleOnset } from './compressible-onset.js';
import { hydrostaticColumn } from './hydrostatic-column.js';
import { rayleighTaylorArrest } from './rayleigh-taylor-arrest.js';
import { rayleighTaylorEnergy } from './rayleigh-taylor-energy.js';
import { rayleighTaylorGrowth } from './rayleigh-taylor-growth.js';
import { rayleighTaylorMixing } from './rayleigh-taylor-mixing.js';

export const stratifiedCases: readonly Case[] = [
  hydrostaticColumn,
  compressibleOnset,
  rayleighTaylorGrowth,
  rayleighTaylorEnergy,
  rayleighTaylorArrest,
  rayleighTaylorMixing,
];
