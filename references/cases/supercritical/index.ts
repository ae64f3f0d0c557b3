import type { Case } from '../../case.js';
import { adiabaticSound } from './adiabatic-sound.js';
import { pistonEffect } from './piston-effect.js';
import { supercriticalOnset } from './supercritical-onset.js';
import { variableConductivity } from './variable-conductivity.js';

export const supercriticalCases: readonly Case[] = [
  variableConductivity,
  adiabaticSound,
  pistonEffect,
  supercriticalOnset,
];
