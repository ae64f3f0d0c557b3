import type { Case } from '../../case.js';
import { couetteDecay } from './couette-decay.js';
import { taylorGreen3d } from './taylor-green-3d.js';

export const historyCases: readonly Case[] = [couetteDecay, taylorGreen3d];
