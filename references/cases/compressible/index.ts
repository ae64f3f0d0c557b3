import type { Case } from '../../case.js';
import { compressibleCouette } from './compressible-couette.js';
import { dampedWaves } from './damped-waves.js';
import { entropyWave } from './entropy-wave.js';
import { isentropicVortex } from './isentropic-vortex.js';
import { kelvinHelmholtz } from './kelvin-helmholtz.js';
import { shockReflection } from './shock-reflection.js';
import { shockTubes } from './shock-tubes.js';

export const compressibleCases: readonly Case[] = [
  ...shockTubes,
  entropyWave,
  isentropicVortex,
  ...dampedWaves,
  compressibleCouette,
  kelvinHelmholtz,
  shockReflection,
];
