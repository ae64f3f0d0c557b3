/** Tests everything at once on the best-known buoyant flow. Speeds are in diffusivities over the side. */
import { defineCase } from '../../case.js';
import { publishedTable } from '../../literature/table.js';
import { RAYLEIGH } from './buoyant-flow.js';
import { AIR, enclosureStudy, type Row, sideHeated } from './enclosure.js';

/** The finer grid of each pair has three cells or more across a wall's layer, Ra^-1/4. */
const RESOLUTIONS: Readonly<Record<number, readonly number[]>> = {
  1000: [16, 32],
  10000: [24, 48],
  100000: [32, 64],
  1000000: [64, 128],
  10000000: [128, 256],
};

export const heatedCavity = defineCase({
  id: 'heated-cavity',
  summary: 'The side-heated square cavity, against de Vahl Davis and later, more accurate solutions',
  suite: 'standard',
  parameters: {
    rayleigh: { type: 'number', default: 1e4, oneOf: Object.keys(RESOLUTIONS).map(Number), summary: RAYLEIGH },
    prandtl: AIR,
  },
  variants: [
    { suite: 'full', parameters: { rayleigh: 1e3 } },
    { suite: 'full', parameters: { rayleigh: 1e5 } },
  ],
  setUp({ rayleigh, prandtl }) {
    const tables = ['heated-cavity-high-accuracy', 'de-vahl-davis-1983']
      .map((id) => publishedTable<Row>(id))
      .filter(({ rows }) => rows.some((row) => row.rayleigh === rayleigh));
    const joined = (part: 'citation' | 'uncertainty'): string =>
      tables.map(({ reference }) => reference[part]).join(' ');
    return enclosureStudy({
      problem: sideHeated(2, rayleigh, prandtl),
      rayleigh,
      resolutions: RESOLUTIONS[rayleigh],
      reference: { kind: 'published', citation: joined('citation'), uncertainty: joined('uncertainty') },
      rows: tables.flatMap(({ rows }) => rows),
    });
  },
});
