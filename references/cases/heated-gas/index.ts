import type { Case } from '../../case.js';
import { gasConduction } from './gas-conduction.js';
import { gasConvectionRolls } from './gas-convection-rolls.js';
import { gasPoiseuille } from './gas-poiseuille.js';
import { thermoacousticConvection } from './thermoacoustic-convection.js';

export const heatedGasCases: readonly Case[] = [
  gasConduction,
  gasPoiseuille,
  thermoacousticConvection,
  gasConvectionRolls,
];
