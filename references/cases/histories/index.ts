import type { Case } from '../../case.js';
import { couetteDecay } from './couette-decay.js';
import { decayingTurbulence } from './decaying-turbulence.js';
import { doubleShearLayer } from './double-shear-layer.js';
import { taylorGreen3d } from './taylor-green-3d.js';

export const historyCases: readonly Case[] = [couetteDecay, taylorGreen3d, doubleShearLayer, decayingTurbulence];
