/** A summary in GitHub-flavoured Markdown: what failed and why, then the tables. */
import {
  formatCommand,
  formatDiagnosis,
  formatLeftOut,
  formatScope,
  formatTally,
  plainText,
  plural,
  shorten,
} from './format.js';
import { type Labelled, labelled, ofKind } from './groups.js';
import { isFailure, type Results } from './results.js';
import { regressionTable } from './tables/checks.js';
import { groupByPaper, paperTable } from './tables/claims.js';
import { benchTable, orderTable } from './tables/levels.js';
import { stabilityTables } from './tables/stability.js';
import { type Cell, type Table, VERDICT_SIGNS } from './tables/table.js';
import { propertyTable, solverTable, verdictTable } from './tables/verdicts.js';

/** GitHub refuses a comment of more than 65,536 characters. The rest is room for headings and closing notes. */
const MOST_CHARACTERS = 62_000;
const LONGEST_TEXT = 1500;
const MOST_UNFOLDED_ROWS = 25;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\n': '<br>' };

function escaped(text: string): string {
  return (
    shorten(plainText(text), LONGEST_TEXT)
      .replace(/[\\`*_[\]|~$]|:(?=\/\/)|(?<=www)\./g, '\\$&')
      // A word joiner keeps a name from notifying a person, and a number from linking to a ticket.
      .replace(/[&<>\n]|[@#](?=\w)/g, (sign) => ENTITIES[sign] ?? `${sign}&#8288;`)
  );
}

function fenced(code: string): string {
  const text = plainText(code);
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  return `${'`'.repeat(longest + 1)}sh\n${text}\n${'`'.repeat(longest + 1)}`;
}

/** Its items are dropped from the end when there is no more room. */
interface Block {
  readonly opening: string;
  readonly items: readonly string[];
  readonly closing?: string;
}

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return escaped(cell);
  const text = `${VERDICT_SIGNS[cell.verdict]} ${escaped(cell.text)}`;
  return isFailure(cell.verdict) ? `**${text}**` : text;
}

function tableBlock(title: string, { head, rows }: Table): Block {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  const header =
    line(head.map(({ title }) => escaped(title))) + line(head.map(({ kind }) => (kind === 'number' ? '--:' : ':--')));
  const items = rows.map((row) => line(row.map(cellText)));
  return rows.length > MOST_UNFOLDED_ROWS
    ? {
        opening: `<details><summary>${title} (${rows.length})</summary>\n\n${header}`,
        items,
        closing: '\n</details>\n',
      }
    : { opening: `### ${title}\n\n${header}`, items };
}

function explanation({ label, result: { solver, verdict, reason, diagnosis, notes = [], replay } }: Labelled): string {
  const points = [
    ...(reason ? [`Reason: ${reason}`] : []),
    ...diagnosis.map((finding) => `Diagnosis: ${formatDiagnosis(finding)}`),
    ...notes.map((note) => `Note: ${note}`),
  ];
  const parts = [
    `#### ${VERDICT_SIGNS[verdict]} ${escaped(solver)} on ${escaped(label)}: ${verdict}`,
    points.map((point) => `- ${escaped(point)}`).join('\n'),
    ...(replay && isFailure(verdict) ? [fenced(formatCommand(replay))] : []),
  ];
  return `\n${parts.join('\n\n')}\n`;
}

function fitted(blocks: readonly Block[]): string[] {
  let room = MOST_CHARACTERS;
  return blocks
    .filter(({ items }) => items.length > 0)
    .map(({ opening, items, closing = '' }) => {
      const kept: string[] = [];
      for (const item of items) {
        if (item.length > room) break;
        room -= item.length;
        kept.push(item);
      }
      const left = items.length - kept.length;
      const note = left > 0 ? `\n${left} more left out for length; the other reports hold them all.\n` : '';
      return opening + kept.join('') + note + closing;
    });
}

export function renderMarkdown(document: Results): string {
  const { results, comparison, environment } = document;
  const entries = labelled(results);
  const flows = ofKind(results, 'flow');
  const failures = entries.filter(({ result }) => isFailure(result.verdict));
  const remarks = entries.filter(
    ({ result: { verdict, diagnosis, notes } }) =>
      !isFailure(verdict) && (verdict !== 'pass' || diagnosis.length > 0 || notes?.length),
  );
  const regressions = regressionTable(entries);
  const blocks = fitted([
    { opening: '### Failures\n', items: failures.map(explanation) },
    ...(regressions ? [tableBlock('Changes since the baseline', regressions.table)] : []),
    comparison
      ? tableBlock('Comparison', solverTable(flows, comparison))
      : tableBlock('Results', verdictTable(labelled(flows))),
    ...(flows.length === 1 ? [tableBlock('Refinement', orderTable(flows[0]))] : []),
    tableBlock('Claims of papers', paperTable(groupByPaper(results))),
    tableBlock('Properties', propertyTable(ofKind(results, 'properties'))),
    ...stabilityTables(ofKind(results, 'stability')).map(({ title, table }) => tableBlock(title, table)),
    tableBlock('Speed', benchTable(results)),
    {
      opening: `<details><summary>Remarks on ${plural(remarks.length, 'result')}</summary>\n`,
      items: remarks.map(explanation),
      closing: '\n</details>\n',
    },
  ]);
  const origin =
    environment &&
    `boltzmark ${environment.boltzmark}, Node ${environment.node}, ${environment.platform}, ${environment.processor}`;
  return [
    `## ${escaped(shorten(`boltzmark ${formatScope(document)}`.trim(), 60))}: ${formatTally(document)}\n`,
    ...(regressions ? [`${regressions.summary}\n`] : []),
    ...blocks,
    ...(document.leftOut?.length ? [`${escaped(shorten(formatLeftOut(document, 5), 400))}\n`] : []),
    ...(origin ? [`<sub>${escaped(shorten(origin, 200))}</sub>\n`] : []),
  ].join('\n');
}
