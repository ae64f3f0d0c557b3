import { parse } from 'csv-parse/sync';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { renderCsv } from '../../reports/csv.js';
import { renderJunit } from '../../reports/junit.js';
import { renderLatex } from '../../reports/latex.js';
import { renderMarkdown } from '../../reports/markdown.js';
import { namer } from '../../reports/names.js';
import { findSchemaViolation } from '../../reports/validate.js';
import { AWKWARD_AS_TEXT, AWKWARD_DOCUMENT, documentWith, MINIMAL, MIXED, refinement } from '../support/documents.js';

test('the sample documents follow the schema', () => {
  expect([MINIMAL, MIXED, AWKWARD_DOCUMENT].map(findSchemaViolation)).toEqual([undefined, undefined, undefined]);
});

test.each([renderMarkdown, renderJunit, renderCsv, renderLatex])(
  '%o copes with a minimal, an empty and an awkward document',
  (render) => {
    expect(render(MINIMAL)).toMatch(/taylor-green/);
    for (const document of [MINIMAL, documentWith(), AWKWARD_DOCUMENT])
      expect(render(document)).not.toMatch(/undefined|\[object|[^\P{Cc}\n]|\p{Cs}/u);
  },
);

describe('Markdown', () => {
  test('opens with the failures, their diagnosis and their replay command', () => {
    const text = renderMarkdown(MIXED);
    expect(text).toMatch(
      /^## boltzmark verify: 4 pass, 1 fail, 3 expected-failure, 1 diverged, 1 error, 1 unsupported\n/,
    );
    const failures = text.slice(0, text.indexOf('### Changes'));
    expect(failures).toContain('viscosity (measured 0.0206, expected 0.02): tau is off');
    expect(failures).toContain('```sh\nboltzmark converge --solver mine\n```');
    expect(failures.match(/^#### /gm)).toHaveLength(3);
  });

  test('keeps the digits in which the levels of a quantity differ', () => {
    const runs = [1.5049, 1.5009].map((value, level) => ({ resolution: 8 << level, metrics: { value } }));
    const convergence = { value: { pairs: [2], fit: 2, status: 'converging' as const } };
    expect(renderMarkdown(documentWith(refinement({ headline: 'value', runs, convergence })))).toContain(
      '| 16 | 1.5009 | 2.00 |',
    );
  });

  test('says when it holds only a shard', () => {
    expect(renderMarkdown({ ...MINIMAL, shard: { index: 2, count: 4, plan: '', positions: [0] } })).toMatch(
      /^## boltzmark verify, shard 2\/4: 1 pass/,
    );
  });

  test('shows old, new and the change, but not noise at round-off', () => {
    const text = renderMarkdown(MIXED);
    expect(text).toContain('| 2.00e-3 | 3.00e-3 | +50.0% |');
    expect(text).toContain('| 1.9 | 2.01 | +0.11 |');
    expect(text).toContain('1 regressed, 1 changed and still pass, 1 unchanged');
  });

  test('lets no text open a tag, a cell or a line', () => {
    const prose = renderMarkdown(AWKWARD_DOCUMENT).replace(/^(`{3,})sh\n.*?\n\1$/gms, '');
    expect(prose).not.toMatch(/<script|<\/svg|^end/m);
    const tables = prose.match(/(^\|.*\n)+/gm) ?? [];
    expect(tables).toHaveLength(5);
    for (const table of tables) {
      const widths = table
        .trim()
        .split('\n')
        .map((row) => row.replace(/\\./g, '').split('|').length);
      expect(new Set(widths).size).toBe(1);
    }
  });

  test('fences a command with more backticks than it holds, and notifies nobody', () => {
    const text = renderMarkdown(
      documentWith(refinement({ verdict: 'fail', reason: '@team #12', replay: ['a\n```\nb'] })),
    );
    expect(text).toContain("````sh\n'a\n```\nb'\n````");
    expect(text).not.toMatch(/@team|#12/);
  });

  test('fits a comment on a pull request, and says what it left out', () => {
    const many = Array.from({ length: 300 }, (_, index) =>
      refinement({ case: `case-${index}`, verdict: 'fail', reason: 'why '.repeat(100) }),
    );
    const text = renderMarkdown(documentWith(...many));
    expect(text.length).toBeLessThan(65_536);
    expect(Number(text.match(/(\d+) more left out/)?.[1]) + (text.match(/^#### /gm)?.length ?? 0)).toBe(300);
  });
});

describe('JUnit', () => {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
    isArray: (name) => /^test(suite|case)$/.test(name),
  });
  const read = (xml: string) => {
    expect(XMLValidator.validate(xml)).toBe(true);
    const root = parser.parse(xml).testsuites;
    return { root, tests: root.testsuite.flatMap(({ testcase }) => testcase) };
  };

  test('has one test for each result, and totals that agree', () => {
    const { root, tests } = read(renderJunit(MIXED));
    expect(root).toMatchObject({ tests: '11', failures: '2', errors: '1', time: '7.000' });
    expect(['failure', 'error', 'skipped'].map((kind) => tests.filter((one) => kind in one).length)).toEqual([2, 1, 4]);
    expect(tests.find(({ name }) => name === 'mine').failure['#text']).toMatch(
      /tau is off.*change \+50.0%.*replay: boltzmark/s,
    );
  });

  test('names no two tests alike, and keeps dots out of the class', () => {
    const { tests } = read(
      renderJunit(documentWith(refinement(), refinement(), refinement({ parameters: { viscosity: 0.1 } }))),
    );
    expect(tests.map(({ classname, name }) => `${classname}/${name}`)).toEqual([
      'vortex/bgk viscosity=0.02',
      'vortex/bgk viscosity=0.02 (2)',
      'vortex/bgk viscosity=0.1',
    ]);
  });

  test('reads back awkward text as it was', () => {
    const { tests } = read(renderJunit(AWKWARD_DOCUMENT));
    expect(tests.find(({ name }) => name === `${AWKWARD_AS_TEXT}mine`).failure.message).toBe(
      `${AWKWARD_AS_TEXT}the error grew`,
    );
  });
});

describe('CSV', () => {
  test('holds every digit of each metric, with the order that ends at its level', () => {
    const rows = parse(renderCsv(documentWith(refinement({}, { size: -1 / 3 }))), { columns: true });
    const runs = rows.filter(({ record }) => record === 'run');
    expect(runs.map(({ value }) => Number(value))).toEqual([16, 32, 64].map((n) => -1 / 3 / n ** 2));
    expect(runs.map(({ order }) => order)).toEqual(['', '1.98', '2.01']);
    expect(rows.at(-1)).toMatchObject({ record: 'order', value: '2.01', min: '1.8', parameters: 'viscosity=0.02' });
  });

  test('keeps a result with no run, and lets no text pass for a formula', () => {
    const rows = parse(renderCsv(AWKWARD_DOCUMENT), { columns: true });
    expect(rows.filter(({ record }) => record === 'result')).toHaveLength(MIXED.results.length);
    expect(rows[0].solver).toBe(`'${AWKWARD_AS_TEXT}bgk`);
    expect(rows.flatMap(Object.values).filter((field) => /^[=+@]/.test(field))).toEqual([]);
  });
});

describe('LaTeX', () => {
  test('gives error and order at each level, for solvers side by side', () => {
    expect(renderLatex(MIXED)).toContain('32 & $9.77 \\times 10^{-4}$ & 1.98 & $2.93 \\times 10^{-3}$ & 1.98');
  });

  test('lets no text become a command', () => {
    expect(renderLatex(AWKWARD_DOCUMENT)).not.toMatch(/\\input|[^\\]%/);
  });
});

test('names of files hold no path, and never repeat', () => {
  const name = namer();
  expect([name('../A/b', 'tau=0.6'), name('a b', 'TAU 0.6'), name('..'), name('..')]).toEqual([
    'a-b-tau-0.6',
    'a-b-tau-0.6-2',
    'unnamed',
    'unnamed-2',
  ]);
});
