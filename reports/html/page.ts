/** The HTML report: one file that asks nothing of the network, and reads in full without its script. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { formatScope, formatTally } from '../format.js';
import { Markup, markup } from '../markup.js';
import { namer } from '../names.js';
import { type Result, type Results, VERDICTS } from '../results.js';
import { badge, type Page } from './parts.js';
import { SECTIONS } from './sections/index.js';

const asset = (name: string): Markup =>
  new Markup(readFileSync(new URL(name, import.meta.url), 'utf8').replaceAll('\r', ''));

function pageOf(document: Results): Page {
  const [anchors, name] = [new Map<Result | string, string>(), namer()];
  return {
    ...document,
    fileName: namer(),
    anchorOf(target) {
      const anchor =
        anchors.get(target) ??
        (typeof target === 'string' ? name('case', target) : name('result', target.case, target.solver));
      anchors.set(target, anchor);
      return anchor;
    },
  };
}

export function htmlPage(document: Results): string {
  const page = pageOf(document);
  const name = namer();
  const sections = SECTIONS.map(({ title, render }) => ({ title, id: name(title), body: render(page) })).filter(
    ({ body }) => body,
  );
  const tally = VERDICTS.map((verdict) => {
    const { length } = document.results.filter((result) => result.verdict === verdict);
    return length > 0 && markup`${badge(verdict, `${length} ${verdict}`)} `;
  });
  const script = asset('./page-script.js');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script.source).digest('base64')}'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>boltzmark: ${formatTally(document)}</title>
    <style>${asset('./page.css')}</style>
    </head>
    <body>
    <header><h1>boltzmark <span class="quiet">${formatScope(document)}</span></h1><p>${document.results.length > 0 ? tally : 'no results'}</p>
    <nav>${sections.map(({ title, id }) => markup`<a href="#${id}">${title}</a> `)}</nav></header>
    <main>
    ${sections.map(({ title, id, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}</main>
    <script type="module">${script}</script>
    </body>
    </html>
    `.source;
}
