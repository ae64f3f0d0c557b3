import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { linearAxis } from '../../reports/figures/axes.js';
import { colourMap, heatMap } from '../../reports/figures/heat-map.js';
import { simplified } from '../../reports/figures/simplify.js';
import { renderHtml, renderSvgFigures } from '../../reports/formats.js';
import { groupByCase } from '../../reports/groups.js';
import { matrixBlocks } from '../../reports/html/matrix-blocks.js';
import type { Results } from '../../reports/results.js';
import { AWKWARD_AS_TEXT, AWKWARD_DOCUMENT, documentWith, MINIMAL, MIXED, refinement } from '../support/documents.js';

const open = async (document: Results): Promise<Document> => parseHTML(await renderHtml(document)).document;
const texts = (page: Document, selector: string): string[] =>
  [...page.querySelectorAll(selector)].map(({ textContent }) => textContent ?? '');

describe('the page', () => {
  test('has a section for each kind of result, with failures first', async () => {
    const page = await open(MIXED);
    expect(texts(page, 'h2')).toEqual([
      'Verdicts',
      'Failures',
      'Baseline',
      'Cases',
      'Papers',
      'Properties',
      'Speed',
      'Provenance',
    ]);
    expect(texts(page, '.matrix th[scope=row]')).toEqual(['vortex', 'tube', 'channel']);
    expect(texts(page, '.matrix th[scope=col]').slice(0, 3)).toEqual(['mine', 'wild', 'broken']);
    expect(texts(page, '#failures')[0]).toMatch(/tau is off.*boltzmark converge --solver mine/s);
    expect(texts(page, '#cases dd')).toEqual(
      expect.arrayContaining(['viscosity=0.02', 'A closed form (exact)', 'round-off only']),
    );
    expect(texts(page, '#papers details .badge').map((text) => text.slice(2))).toEqual([
      'reproduced',
      'differs',
      'reproduced',
      'differs',
      'out of reach',
    ]);
    expect(texts(page, '#speed td.number').slice(0, 5)).toContain('75.2');
  });

  test('refers to nothing outside itself, and each link has one target', async () => {
    const html = await renderHtml(MIXED);
    const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => `#${id}`);
    const links = [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, link]) => link);
    expect(new Set(ids).size).toBe(ids.length);
    expect(links.filter((link) => !ids.includes(link) && !link.startsWith('data:image/png'))).toEqual([]);
    expect(await renderHtml(MIXED)).toBe(html);
  });

  test('copes with a minimal document and an empty one', async () => {
    expect(texts(await open(MINIMAL), '#cases td')).toEqual(expect.arrayContaining(['1.00e-3', '1.98, 2.00']));
    expect(texts(await open(documentWith()), 'header p')).toEqual(['no results']);
  });

  test('keeps awkward text as text, in the figures too', async () => {
    const page = await open(AWKWARD_DOCUMENT);
    expect(page.querySelectorAll('script')).toHaveLength(1);
    expect(texts(page, '.said')).toContain(`${AWKWARD_AS_TEXT}the error grew`);
    const files = Object.entries(await renderSvgFigures(AWKWARD_DOCUMENT));
    expect(files).toHaveLength(Object.keys(await renderSvgFigures(MIXED)).length);
    for (const [name, svg] of files) {
      expect([name, XMLValidator.validate(svg)]).toEqual([expect.stringMatching(/^[a-z\d][a-z\d.-]*\.svg$/), true]);
      expect(svg).not.toContain('<script');
    }
  });

  test('splits a sparse matrix into full blocks that hold every case once', () => {
    const results = ['fluid', 'gas', 'heat'].flatMap((family) =>
      [0, 1, 2].flatMap((index) =>
        [0, 1, 2, 3].map((solver) =>
          refinement({
            case: `${family}-${index}`,
            solver: `${family}${solver}`,
            ...(family === 'heat' && { verdict: 'fail' }),
          }),
        ),
      ),
    );
    const blocks = matrixBlocks(groupByCase(results));
    expect(blocks.map(({ solvers, cases }) => [cases[0].label, cases.length, solvers.length])).toEqual([
      ['heat-0', 3, 4],
      ['fluid-0', 3, 4],
      ['gas-0', 3, 4],
    ]);
  });
});

describe('the figures', () => {
  const linesIn = (svg: string): number[][][] =>
    [...svg.matchAll(/ d="M([\d., ]+)"/g)].map(([, line]) =>
      line.split(' ').map((point) => point.split(',').map(Number)),
    );

  test('draw the slope triangle parallel to an error of that order, and beneath it', async () => {
    const svg = (await renderSvgFigures(documentWith(refinement())))['vortex-convergence-velocity-rell2.svg'];
    const [[top, , corner], trace] = linesIn(svg);
    const slope = ([x0, y0]: number[], [x1, y1]: number[]): number => (y1 - y0) / (x1 - x0);
    expect(slope(top, corner)).toBeCloseTo(slope(trace[0], trace[trace.length - 1]), 2);
    expect(slope(trace[0], top)).toBeGreaterThan(slope(top, corner));
    expect(svg).toContain('bgk (2.01)');
  });

  test.each([
    [[0, 0.14], 0, ['0', '0.02', '0.04', '0.06', '0.08', '0.10', '0.12', '0.14']],
    [[-3e-7, 3e-7], -7, ['−3', '−2', '−1', '0', '1', '2', '3']],
    [[1.2 - 2.1e-5, 1.2 + 2.1e-5], -5, ['−2', '−1', '0', '1', '2']],
    [[1, 1 + 1e-15], 0, ['0.90', '0.95', '1.00', '1.05', '1.10']],
  ])('label an axis over %j with round numbers', (values, power, labels) => {
    const { ticks, format, exponent } = linearAxis(values, 0);
    expect([exponent, ticks.map(format)]).toEqual([power, labels]);
  });

  test('name a solver at round-off instead of drawing it', async () => {
    const exact = refinement(
      { solver: 'trt', convergence: { 'velocity.relL2': { pairs: [], fit: null, status: 'exact' } } },
      { size: 1e-12 },
    );
    const svg = (await renderSvgFigures(documentWith(refinement(), exact)))['vortex-convergence-velocity-rell2.svg'];
    expect(svg).toContain('At round-off, and not drawn: trt.');
    expect(linesIn(svg)).toHaveLength(2);
  });

  test('hold no NaN, whatever finite numbers a document has', async () => {
    const number = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, 1, -1, 1e-300));
    const numbers = fc.array(number, { maxLength: 4 });
    const run = fc.record({
      resolution: fc.constantFrom(1e-3, 16, 17, 1e300),
      seconds: number.map(Math.abs),
      metrics: fc.record({ 'velocity.relL2': number }),
      curves: fc.tuple(
        fc.record({
          kind: fc.constant('series' as const),
          name: fc.constant('e'),
          along: fc.constant('t'),
          positions: numbers,
          values: numbers,
          reference: numbers,
          logarithmic: fc.boolean(),
        }),
      ),
      pictures: fc.tuple(
        fc.record({
          name: fc.constant('p'),
          x: fc.tuple(number, number),
          y: fc.constant([0, 1]),
          values: fc.tuple(number, number, number, number),
        }),
      ),
    });
    const property = fc.asyncProperty(
      fc.array(fc.array(run, { maxLength: 3 }), { minLength: 1, maxLength: 2 }),
      async (all) => {
        expect(await renderHtml(documentWith(...all.map((runs) => refinement({ runs }))))).not.toMatch(
          /(NaN|Infinity|undefined)(?![\w+/=]{4})/,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('put the highest y at the top of a picture, and a stretched grid in its true place', () => {
    const { source } = heatMap({ x: [0, 0.1, 1], y: [0, 1], values: [0, 0, 0, 0, 0, 1] }, colourMap([0, 1]), {
      left: 0,
      top: 0,
      width: 1,
      height: 1,
    });
    const png = Buffer.from(source.match(/base64,([^"]*)/)?.[1] ?? '', 'base64');
    const topRow = [...inflateSync(png.subarray(png.indexOf('IDAT') + 4)).subarray(1, 1 + png.readUInt32BE(16))];
    // The last cell reaches from 0.55 to 1.45, of a whole that starts at -0.05.
    expect(topRow.filter((shade) => shade > 0).length / topRow.length).toBeCloseTo(0.6, 1);
    expect(topRow[0]).toBe(0);
  });

  test('keep a spike of one point when a line is simplified', () => {
    const line = Array.from({ length: 400 }, (_, x) => [x, x === 123 ? 1 : 0] as const);
    expect(simplified(line).map(([x]) => x)).toEqual([0, 122, 123, 124, 399]);
  });
});
