/** Order tables to `\input` in a paper. They need no package, and take the rules of booktabs where it is loaded. */
import { inWords } from './figures/titles.js';
import { formatNumber, formatRefined, isError, metricOf, plainText, shorten } from './format.js';
import { type CaseGroup, distinct, groupByCase, ofKind, refinedMetrics } from './groups.js';
import { namer } from './names.js';
import type { Result, Results } from './results.js';
import { formatOrderAt } from './tables/levels.js';

/** As many as fit the text width of the article class. */
const SOLVERS_ABREAST = 3;
const LONGEST_HEADING = 22;
/** LaTeX stops when too many floats wait for a page: 18 in older releases. */
const TABLES_BETWEEN_BREAKS = 16;

export const LATEX_PREAMBLE = ['toprule', 'midrule', 'bottomrule']
  .map((rule) => `\\providecommand{\\${rule}}{\\hline}\n`)
  .join('');

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  '…': 'dots',
};

/** pdfLaTeX stops at a character that its fonts lack, so only ASCII and the common accented letters are kept. */
function escaped(text: string): string {
  return plainText(text)
    .replace(/\s+/g, ' ')
    .replace(/[^ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ…]/gu, '?')
    .replace(/[\\~^<>|…]|([{}$&#%_])/g, (sign, simple) => (simple ? `\\${sign}` : `\\${COMMANDS[sign]}{}`));
}

function scientific(value: number): string {
  const [mantissa, exponent] = value.toExponential(2).split('e');
  return value === 0 ? '$0$' : `$${mantissa} \\times 10^{${Number(exponent)}}$`;
}

function cellsOf(result: Result, metric: string, resolution: number): string[] {
  const level = result.runs.findIndex((run) => run.resolution === resolution);
  if (level < 0) return ['', ''];
  const value = metricOf(result.runs[level], metric);
  if (value === undefined) return [result.runs[level].failure?.verdict ?? '--', ''];
  const figure = isError(metric) ? scientific(value) : `$${formatRefined(metric, value)}$`;
  return [
    figure,
    formatOrderAt(result, metric, level)
      .replace(/^-(?=\d)/, '$-$')
      .replace(/^-$/, '--'),
  ];
}

function headingOf({ solver, verdict }: Result): string {
  const text = shorten(solver, 4 * LONGEST_HEADING);
  const lines = [
    ...(text.length > LONGEST_HEADING ? text.split(/(?<=[:,])/) : [text]),
    ...(verdict === 'pass' ? [] : [`(${verdict})`]),
  ];
  return `\\multicolumn{2}{c}{\\shortstack{${lines.map((line) => `{${escaped(line)}}`).join('\\\\')}}}`;
}

function bandOf(results: readonly Result[], metric: string): string {
  const row = (cells: readonly string[]): string => `    ${cells.join(' & ')} \\\\\n`;
  const resolutions = distinct(results.flatMap(({ runs }) => runs.map(({ resolution }) => resolution))).sort(
    (a, b) => a - b,
  );
  return [
    row(['', ...results.map(headingOf)]),
    row(['$n$', ...results.flatMap(() => [isError(metric) ? 'error' : 'value', 'order'])]),
    '    \\midrule\n',
    ...resolutions.map((resolution) =>
      row([formatNumber(resolution), ...results.flatMap((result) => cellsOf(result, metric, resolution))]),
    ),
  ].join('');
}

/** A table for each refined metric of one case. */
export function latexTables({ label, results: all }: CaseGroup, name = namer()): string[] {
  const results = all.filter(({ runs }) => runs.length > 0);
  const bandCount = Math.ceil(results.length / SOLVERS_ABREAST);
  const abreast = Math.ceil(results.length / bandCount);
  return refinedMetrics(results).map((metric) => {
    const bands = Array.from({ length: bandCount }, (_, band) =>
      bandOf(results.slice(band * abreast, (band + 1) * abreast), metric),
    );
    return `\\begin{table}[htbp]
  \\centering\\small\\renewcommand{\\arraystretch}{1.25}\\setlength{\\belowcaptionskip}{6pt}
  \\caption{${escaped(label)}: ${escaped(inWords(metric))}, and its observed order.}
  \\label{tab:${name(label, metric)}}
  \\begin{tabular}{r${' rr'.repeat(abreast)}}
    \\toprule
${bands.join('    \\midrule\n')}    \\bottomrule
  \\end{tabular}
\\end{table}
`;
  });
}

export function renderLatex({ results }: Results): string {
  const name = namer();
  const tables = groupByCase(ofKind(results, 'flow'))
    .flatMap((group) => latexTables(group, name))
    .map((table, index) => (index > 0 && index % TABLES_BETWEEN_BREAKS === 0 ? `\\clearpage\n${table}` : table));
  return tables.length > 0 ? [LATEX_PREAMBLE, ...tables].join('\n') : '% These results hold no refinement.\n';
}
