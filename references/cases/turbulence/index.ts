import type { Case } from '../../case.js';
import { decayingTurbulence } from './decaying-turbulence.js';
import { doubleShearLayer } from './double-shear-layer.js';
import { taylorGreen3d } from './taylor-green-3d.js';

export const turbulenceCases: readonly Case[] = [taylorGreen3d, doubleShearLayer, decayingTurbulence];
