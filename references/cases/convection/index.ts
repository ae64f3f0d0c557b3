import type { Case } from '../../case.js';
import { benardCavity } from './benard-cavity.js';
import { boussinesqOnset } from './boussinesq-onset.js';
import { conduction } from './conduction.js';
import { convectionRolls } from './convection-rolls.js';
import { heatedCavity } from './heated-cavity.js';
import { heatedCube } from './heated-cube.js';
import { heatedPatch } from './heated-patch.js';
import { porousPlate } from './porous-plate.js';
import { temperatureWave } from './temperature-wave.js';

export const convectionCases: readonly Case[] = [
  temperatureWave,
  conduction,
  porousPlate,
  boussinesqOnset,
  convectionRolls,
  heatedCavity,
  benardCavity,
  heatedCube,
  heatedPatch,
];
