/** The tables of `list`. */
import { boundsOf } from '../../references/literature/paper.js';
import type { Setting, Settings } from '../../references/settings.js';
import { formatBounds, formatNumber } from '../../reports/format.js';
import { printable, renderTable, wrapText } from '../../reports/terminal/table.js';
import type { CaseListing, SolverListing } from '../commands/list.js';
import type { ClaimStatus, PaperStatus } from '../papers/status.js';

const names = (settings: Settings): string => wrapText(Object.keys(settings).join(' '), 36);

export function allowedValues(setting: Setting): string {
  if (setting.type === 'choice') return setting.choices.join(', ');
  if (setting.type === 'text') return 'text';
  if (setting.type === 'list') return setting.names.join(',');
  const limits = Object.entries({
    '>': setting.above,
    '>=': setting.atLeast,
    '<': setting.below,
    '<=': setting.atMost,
  });
  return (
    setting.oneOf?.join(', ') ??
    [setting.type, ...limits.filter(([, limit]) => limit !== undefined).map((limit) => limit.join(' '))].join(' ')
  );
}

export const defaultOf = ({ default: value }: Setting): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(6))) : String(value ?? '-');

function settingTable(kind: string, settings: Settings): string {
  const rows = Object.entries(settings).map(([name, setting]) => [
    name,
    defaultOf(setting),
    wrapText(allowedValues(setting), 30),
    wrapText(setting.summary, 56),
  ]);
  return rows.length > 0 ? renderTable([kind, 'default', 'values', 'meaning'], rows) : `It has no ${kind}s.`;
}

export function solverTable(solvers: SolverListing[]): string {
  const rows = solvers.map(({ id, summary, order, options }) => [
    id,
    wrapText(summary, 52),
    `${order.bulk}, ${order.wall}`,
    names(options),
  ]);
  return renderTable(['solver', 'what it is', 'order:\nbulk, wall', 'options'], rows);
}

export const solverInFull = ({ id, summary, options }: SolverListing): string =>
  `${printable(`${id}: ${summary}`)}\n${settingTable('option', options)}`;

export function caseTable(cases: CaseListing[]): string {
  const rows = cases.map(({ id, summary, suite, reference, parameters }) => [
    id,
    wrapText(summary, 44),
    reference.kind,
    suite,
    names(parameters),
  ]);
  return renderTable(['case', 'what it is', 'reference', 'suite', 'parameters'], rows);
}

export function caseInFull({ id, summary, parameters, reference, resolutions }: CaseListing): string {
  const facts = [
    `${id}: ${summary}`,
    `reference: ${reference.citation}`,
    `uncertainty: ${reference.uncertainty}`,
    `resolutions: ${resolutions.join(', ')}`,
  ];
  return `${printable(facts.join('\n'))}\n${settingTable('parameter', parameters)}`;
}

export function paperTable(papers: PaperStatus[]): string {
  const statuses = ['reproduced', 'differs', 'out-of-reach'] as const;
  const rows = papers.map(({ id, summary, solvers, claims }) => [
    id,
    wrapText(summary, 48),
    wrapText(solvers.join(' '), 24),
    ...statuses.map((status) => claims.filter((claim) => claim.status === status).length),
  ]);
  return renderTable(['paper', 'what it is', 'solvers', ...statuses], rows);
}

export function expectedOf(claim: ClaimStatus): string {
  if (!('expected' in claim)) return '-';
  const bounds = boundsOf(claim.expected);
  const origin = claim.origin === 'cross-check' ? ' (cross-check)' : '';
  return `${bounds.target === undefined ? formatBounds(bounds) : `${bounds.target} +- ${formatNumber((bounds.max ?? 0) - bounds.target)}`}${origin}`;
}

export function paperInFull({ id, citation, errata, claims }: PaperStatus): string {
  const rows = claims.map((claim) => {
    const remark = 'obstacle' in claim ? claim.obstacle : claim.cause;
    const measured = claim.measured === undefined ? '-' : String(Number(claim.measured.toPrecision(6)));
    return [
      wrapText([claim.statement, remark].filter(Boolean).join(' '), 64),
      wrapText(expectedOf(claim), 24),
      measured,
      claim.status,
    ];
  });
  return [
    wrapText(`${id}: ${citation}`, 120),
    renderTable(['claim', 'expected', 'measured', 'status'], rows),
    ...errata.map((erratum) => wrapText(`erratum: ${erratum}`, 120)),
    `"boltzmark verify --paper ${id}" measures them again.`,
  ].join('\n');
}
