import type { Section } from '../parts.js';
import { baseline } from './baseline.js';
import { cases } from './cases.js';
import { failures } from './failures.js';
import { matrix } from './matrix.js';
import { papers } from './papers.js';
import { properties } from './properties.js';
import { provenance } from './provenance.js';
import { speed } from './speed.js';
import { stability } from './stability.js';

/** In the order of the page. A new section is one file, and one entry here. */
export const SECTIONS: readonly Section[] = [
  matrix,
  failures,
  baseline,
  cases,
  papers,
  properties,
  stability,
  speed,
  provenance,
];
