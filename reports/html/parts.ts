/** What the sections of the page are made of. */
import { type Figure, svgOf } from '../figures/figure.js';
import { formatCommand, formatDiagnosis } from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import { isFailure, type Result, type Results, type Verdict } from '../results.js';
import { checkTable } from '../tables/checks.js';
import { orderTable } from '../tables/levels.js';
import { type Table, VERDICT_SIGNS } from '../tables/table.js';

export interface Page extends Results {
  /** The id of the element that shows a result in full, or the case with this label. */
  anchorOf(target: Result | string): string;
  /** A new name for a file that the reader can save. */
  fileName(...parts: string[]): string;
}

/** A section with nothing to show is left out of the page and of its contents. */
export interface Section {
  readonly title: string;
  render(page: Page): Markup | undefined;
}

export const badge = (verdict: Verdict, text: string = verdict): Markup =>
  markup`<span class="badge ${verdict}">${VERDICT_SIGNS[verdict]} ${text}</span>`;

export function table({ head, rows }: Table): Content {
  if (rows.length === 0) return undefined;
  const body = rows.map(
    (row) =>
      markup`<tr>${row.map((cell, column) => markup`<td class="${head[column].kind}">${typeof cell === 'string' ? cell : badge(cell.verdict, cell.text)}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll"><table class="data"><thead><tr>${head.map(({ title, kind }) => markup`<th scope="col" class="${kind}">${title}</th>`)}</tr></thead>
    <tbody>${body}</tbody></table></div>\n`;
}

/** The script saves the element of its `.savable` that is marked as the source. */
export const saveButton = (file: string, text: string): Markup =>
  markup`<button type="button" data-save="${file}" hidden>${text}</button>`;

export function figures(page: Page, label: string, all: readonly Figure[]): Content {
  const each = all.map(
    (figure) =>
      markup`<figure class="savable">${svgOf(figure)}<figcaption>${figure.caption} ${saveButton(`${page.fileName(label, figure.name)}.svg`, 'Save SVG')}</figcaption></figure>\n`,
  );
  return all.length > 0 && markup`<div class="figures">${each}</div>`;
}

export const replayOf = ({ replay }: Result): Content =>
  replay && markup`<pre class="replay"><code>${formatCommand(replay)}</code></pre>`;

export function explanationOf({ reason, diagnosis, notes = [] }: Result): Content {
  return [
    reason && markup`<p class="said">${reason}</p>`,
    diagnosis.map((finding) => markup`<p class="said"><b>Diagnosis.</b> ${formatDiagnosis(finding)}</p>`),
    notes.map((note) => markup`<p class="said"><b>Note.</b> ${note}</p>`),
  ];
}

/** One result in full. A browser unfolds it when a link leads inside. */
export function resultDetails(page: Page, result: Result, alone = false): Markup {
  const open = alone || isFailure(result.verdict) || result.diagnosis.length > 0;
  return markup`<details${open && markup` open`}><summary>${badge(result.verdict)} <b>${result.solver}</b> <span class="quiet">in full${result.notes?.length ? ', with notes' : ''}</span></summary>
    <div class="inside" id="${page.anchorOf(result)}">${explanationOf(result)}${table(orderTable(result))}${table(checkTable(result.checks))}${replayOf(result)}</div></details>\n`;
}

export function facts(entries: Readonly<Record<string, string | undefined>>): Markup {
  return markup`<dl>${Object.entries(entries).map(([term, text]) => text && markup`<dt>${term}</dt><dd>${text}</dd>`)}</dl>`;
}
