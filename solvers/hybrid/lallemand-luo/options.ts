/** The hybrid scheme's options, and the model that they give. */
import type { ValuesOf } from '../../../references/problem.js';
import { SCALING_OPTIONS } from '../../lattice-units.js';
import { D2Q9, D3Q15, D3Q19 } from '../../lattices/standard.js';
import { D3Q13 } from '../moment-rows.js';
import type { HybridModel } from './flow.js';

/** These c1 make the two stress rates equal. The paper gives no alpha3 for D2Q9; 1 is that of BGK. */
export const LATTICES = {
  D3Q13: { lattice: D3Q13, c1: 0, alpha3: 0 },
  D2Q9: { lattice: D2Q9, c1: -1, alpha3: 1 },
  D3Q15: { lattice: D3Q15, c1: -7 / 3, alpha3: -1 },
  D3Q19: { lattice: D3Q19, c1: -2 / 3, alpha3: 3 },
} as const;

/** That of the paper's cavity. */
export const PAPER_GAMMA = 1.2;

const rate = { type: 'number', above: 0, below: 2, default: 1.5 } as const;

export const HYBRID_OPTIONS = {
  lattice: {
    type: 'choice',
    choices: ['D3Q13', 'D2Q9', 'D3Q15', 'D3Q19'],
    default: 'D3Q13',
    summary: 'the velocity set; D3Q13, which serves in two dimensions too, is the one that is stable at low viscosity',
  },
  ...SCALING_OPTIONS,
  gamma: {
    type: 'number',
    atLeast: 1,
    summary: `ratio of specific heats; above 1 a transient is first order (default ${PAPER_GAMMA} if steady, else 1)`,
  },
  soundSpeed: { type: 'number', above: 0, below: 0.8, default: 0.456, summary: 'adiabatic, in lattice units' },
  temperatureRange: {
    type: 'number',
    above: 0,
    summary:
      "the Problem's range of temperature as a lattice pressure, the paper's 2 T0 (default: from the flow speed)",
  },
  stencil: {
    type: 'choice',
    choices: ['lattice', 'axes'],
    default: 'lattice',
    summary: "differences over the lattice's own neighbours, as in the paper, or along the axes alone",
  },
  bulkRate: { ...rate, summary: 'rate of the energy moment; a low one damps sound' },
  otherRate: { ...rate, summary: 'rate of the moments above the second' },
  c1: { type: 'number', summary: 'equilibrium energy flux over momentum (default: that of equal stress rates)' },
  alpha3: { type: 'number', summary: "equilibrium square of the energy over density (default: the paper's)" },
} as const;

export type HybridOptions = ValuesOf<typeof HYBRID_OPTIONS>;

export function hybridModel(options: HybridOptions, gamma: number, degree: number): HybridModel {
  const usual = LATTICES[options.lattice];
  const { soundSpeed, bulkRate, otherRate, c1 = usual.c1, alpha3 = usual.alpha3 } = options;
  return { gamma, stiffness: soundSpeed ** 2 / gamma, degree, c1, alpha3, bulkRate, otherRate };
}
