/** One roll in a square heated from below. Unlike the side-heated cavity, it has a state of rest that it must leave. */
import { defineCase } from '../../case.js';
import { RESTING_WALLS } from '../../domains.js';
import { publishedTable } from '../../literature/table.js';
import { PERIODIC } from '../../problem.js';
import { HOT_AND_COLD, heatedLayer, RAYLEIGH } from './buoyant-flow.js';
import { AIR, enclosureStudy, type Row, steadyEnclosure } from './enclosure.js';

export const benardCavity = defineCase({
  id: 'benard-cavity',
  summary: 'The square cavity heated from below, with insulated sides',
  suite: 'full',
  parameters: { rayleigh: { type: 'number', default: 1e4, oneOf: [1e4], summary: RAYLEIGH }, prandtl: AIR },
  setUp: ({ rayleigh, prandtl }) =>
    enclosureStudy({
      ...publishedTable<Row>('ouertatani-2008'),
      problem: {
        ...heatedLayer({ rayleigh, prandtl, aspect: 1, wavenumber: Math.PI, seed: 0.05 }),
        boundaries: [RESTING_WALLS, HOT_AND_COLD, PERIODIC],
        schedule: steadyEnclosure(rayleigh),
      },
      rayleigh,
      resolutions: [24, 48],
    }),
});
