/** The side-heated cavity with end walls, whose drag lowers the heat flux and drives a flow along the span. */
import { defineCase } from '../../case.js';
import { publishedTable } from '../../literature/table.js';
import { RAYLEIGH } from './buoyant-flow.js';
import { AIR, enclosureStudy, type Row, sideHeated } from './enclosure.js';

const RESOLUTIONS: Readonly<Record<number, readonly number[]>> = {
  1000: [12, 24],
  10000: [16, 32],
  100000: [48],
  1000000: [96],
  10000000: [192],
};

export const heatedCube = defineCase({
  id: 'heated-cube',
  summary: 'The side-heated cubic cavity, against Tric, Labrosse and Betrouni',
  suite: 'full',
  parameters: {
    rayleigh: { type: 'number', default: 1e4, oneOf: Object.keys(RESOLUTIONS).map(Number), summary: RAYLEIGH },
    prandtl: AIR,
  },
  setUp: ({ rayleigh, prandtl }) =>
    enclosureStudy({
      ...publishedTable<Row>('tric-2000'),
      problem: sideHeated(3, rayleigh, prandtl),
      rayleigh,
      resolutions: RESOLUTIONS[rayleigh],
    }),
});
