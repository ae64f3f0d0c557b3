import type { SolverDefinition } from '../solver.js';
import { heChenDoolen } from './open-channel/he-chen-doolen.js';
import { peng } from './open-channel/peng.js';
import { d2q9d2q4, d3q27d3q8 } from './presets/corner-energy.js';
import { d2q9d2q5 } from './presets/d2q9-d2q5.js';
import { d3q19d3q7 } from './presets/d3q19-d3q7.js';
import { twoComponent } from './presets/two-component.js';

export const thermalSolvers: readonly SolverDefinition[] = [
  d2q9d2q5,
  twoComponent,
  d3q19d3q7,
  d2q9d2q4,
  d3q27d3q8,
  heChenDoolen,
  peng,
];
