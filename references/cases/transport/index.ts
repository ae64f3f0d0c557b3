import type { Case } from '../../case.js';
import { shearViscosity } from './shear-viscosity.js';

export const transportCases: readonly Case[] = [shearViscosity];
