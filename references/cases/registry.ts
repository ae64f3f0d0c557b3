/** Every built-in case. Each kind of physics lists its own in its folder's index.ts. */
import type { Case } from '../case.js';
import { incompressibleCases } from './incompressible/index.js';

export const CASES: readonly Case[] = [...incompressibleCases];
