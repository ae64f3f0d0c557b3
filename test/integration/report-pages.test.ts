// Opens the reports with the programs that readers use: Chromium, and pdflatex from Debian's texlive-latex-base.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { renderHtml } from '../../reports/formats.js';
import { renderLatex } from '../../reports/latex.js';
import type { Results } from '../../reports/results.js';
import { chromium } from '../../scripts/chromium.js';
import { scratchFolder } from '../support/cli.js';
import { AWKWARD_DOCUMENT, documentWith, MIXED, refinement } from '../support/documents.js';

/** Holds the report in a frame, uses it as a reader would, and prints what it found. */
const PROBE = `<!doctype html><iframe src="report.html" width="1300" height="900"></iframe><pre></pre><script>
onload = async () => {
  const view = frames[0], page = view.document, blobs = [], names = [];
  const all = (selector) => [...page.querySelectorAll(selector)];
  view.URL.createObjectURL = (blob) => blobs.push(blob);
  view.HTMLAnchorElement.prototype.click = function () { names.push(this.download); };
  for (const ending of ['.svg', '.tex']) page.querySelector('button:not([hidden])[data-save$="' + ending + '"]').click();
  const clipped = all('svg text').filter((text) => {
    const [box, frame] = [text, text.ownerSVGElement].map((element) => element.getBoundingClientRect());
    return box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
  });
  const widths = await Promise.all(all('image').map((image) => new Promise((done) => {
    Object.assign(new Image(), { onload() { done(this.naturalWidth); }, onerror() { done(0); }, src: image.href.baseVal });
  })));
  document.querySelector('pre').textContent = encodeURIComponent(JSON.stringify({
    names, widths,
    saved: await Promise.all(blobs.map((blob) => blob.text())),
    clipped: clipped.map((text) => text.textContent),
    scripts: all('script').length,
    figures: all('figure > svg').length,
    ground: view.getComputedStyle(page.body).backgroundColor,
    overflows: page.documentElement.scrollWidth > 1300,
  }));
};
</script>`;

async function inBrowser(document: Results, ...flags: string[]) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'report.html'), await renderHtml(document));
  writeFileSync(join(folder, 'probe.html'), PROBE);
  const dump = chromium(join(folder, 'probe.html'), [
    '--allow-file-access-from-files',
    '--virtual-time-budget=60000',
    '--dump-dom',
    ...flags,
  ]);
  return JSON.parse(decodeURIComponent(dump.match(/<pre>(.*?)<\/pre>/)[1]));
}

test('the page shows its figures whole, and saves a figure and a table', async () => {
  const seen = await inBrowser(MIXED);
  expect(seen).toMatchObject({ clipped: [], figures: 8, overflows: false, ground: 'rgb(255, 255, 255)' });
  expect(Math.min(...seen.widths)).toBe(8);
  expect(seen.names).toEqual(['vortex-convergence-velocity-rell2.svg', 'vortex-orders.tex']);
  expect(XMLValidator.validate(seen.saved[0])).toBe(true);
  expect(seen.saved[1]).toContain('32 & $9.77 \\times 10^{-4}$ & 1.98');
});

test('awkward text changes nothing of the page, which follows a dark preference', async () => {
  const seen = await inBrowser(AWKWARD_DOCUMENT, '--blink-settings=preferredColorScheme=0');
  expect(seen).toMatchObject({ scripts: 1, figures: 8, overflows: false, ground: 'rgb(20, 23, 27)' });
});

/** 60 cases of 4 to 15 solvers, with profiles and pictures as large as a run records them. */
function largeDocument(): Results {
  const results = Array.from({ length: 60 }, (_, index) =>
    Array.from({ length: index % 6 === 0 ? 15 : 4 }, (_, solver) =>
      refinement(
        { case: `case-${index}`, solver: `scheme-${(index % 6) * 6 + solver}` },
        { size: 1 + solver, points: 400, lines: 96 },
      ),
    ),
  );
  return documentWith(...results.flat());
}

test('350 results stay under 10 MB', async () => {
  expect(Buffer.byteLength(await renderHtml(largeDocument()))).toBeLessThan(10e6);
});

test('the order tables compile, however many and whatever their names', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'orders.tex'), renderLatex(largeDocument()) + renderLatex(AWKWARD_DOCUMENT));
  writeFileSync(join(cwd, 'paper.tex'), '\\documentclass{article}\\begin{document}\\input{orders}\\end{document}');
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'paper.tex'], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
});
