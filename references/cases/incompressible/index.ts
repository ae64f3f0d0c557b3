import type { Case } from '../../case.js';
import { beltrami } from './beltrami.js';
import { couette, couetteStartup } from './couette.js';
import { couetteDecay } from './couette-decay.js';
import { duct } from './duct.js';
import { fourRollMill } from './four-roll-mill.js';
import { lidCavity } from './lid-cavity.js';
import { lidCube } from './lid-cube.js';
import { poiseuille } from './poiseuille.js';
import { shearViscosity } from './shear-viscosity.js';
import { shearWave } from './shear-wave.js';
import { soundWave } from './sound-wave.js';
import { driftingTaylorGreen, taylorGreen } from './taylor-green.js';
import { uniformAcceleration } from './uniform-acceleration.js';
import { womersley } from './womersley.js';

export const incompressibleCases: readonly Case[] = [
  uniformAcceleration,
  shearWave,
  shearViscosity,
  taylorGreen,
  driftingTaylorGreen,
  fourRollMill,
  soundWave,
  beltrami,
  poiseuille,
  couette,
  couetteStartup,
  couetteDecay,
  womersley,
  duct,
  lidCavity,
  lidCube,
];
