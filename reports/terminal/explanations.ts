/** What the tables leave unsaid. Failures come last and in full, where the eye is when the command ends. */
import { caseLabel, formatCommand, formatList, shorten } from '../format.js';
import { distinct, groupBy } from '../groups.js';
import { isFailure, type Result } from '../results.js';
import { printable, show, type TerminalStyle, tinted, wrapText } from './table.js';

/** With more results than this to explain, those that did not fail share their remarks, and long ones are cut. */
const MOST_IN_FULL = 6;
const LONGEST_REMARK = 200;
const LINE = 116;
const MOST_NAMES = 2;

export const titleOf = (result: Result, all: readonly Result[]): string =>
  printable(`${result.solver} on ${caseLabel(result, all)}`);

const remarksOf = (result: Result): string[] => [
  ...(result.reason ? [result.reason] : []),
  ...result.diagnosis.map(({ hint }) => `diagnosis: ${hint}`),
  ...(result.notes ?? []).map((note) => `note: ${note}`),
  ...(isFailure(result.verdict) && result.replay ? [`replay: ${formatCommand(result.replay)}`] : []),
];

function entry({ verdict }: Result, title: string, remarks: readonly string[], style: TerminalStyle): string {
  const lines = remarks.map((remark) => printable(remark).replace(/^/gm, '  '));
  return [`${show(tinted(verdict), style)}: ${title}`, ...lines].join('\n');
}

function inBrief(results: readonly Result[], style: TerminalStyle): string[] {
  const remarks = results.flatMap((result) => remarksOf(result).map((remark) => ({ result, remark })));
  // Remarks that differ only in their figures are one remark, shown with the first result's.
  const groups = groupBy(remarks, ({ result, remark }) => `${result.verdict} ${remark.replace(/\d[\d.e+-]*/g, '')}`);
  const entries = [...groups.values()].map((group) => {
    const [{ result, remark }] = group;
    const titles = distinct(group.map(({ result: { solver, case: id } }) => printable(`${solver} on ${id}`)));
    const aside = group.every((member) => member.remark === remark) ? '' : ' (figures of the first)';
    return entry(
      result,
      formatList(titles, MOST_NAMES),
      [wrapText(shorten(remark, LONGEST_REMARK) + aside, LINE)],
      style,
    );
  });
  const isCut = remarks.some(({ remark }) => remark.length > LONGEST_REMARK);
  return [...entries, ...(isCut ? ['--html and --json give every reason and note in full'] : [])];
}

export function explanations(all: readonly Result[], style: TerminalStyle): string[] {
  const inFull = (result: Result): string => entry(result, titleOf(result, all), remarksOf(result), style);
  const remarked = all.filter((result) => remarksOf(result).length > 0);
  const others = remarked.filter(({ verdict }) => !isFailure(verdict));
  return [
    ...(others.length > MOST_IN_FULL ? inBrief(others, style) : others.map(inFull)),
    ...remarked.filter(({ verdict }) => isFailure(verdict)).map(inFull),
  ];
}
