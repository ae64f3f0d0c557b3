/** CSV, TSV and white-space tables: titles and comments, then perhaps a header, then rows of one width. */
import { roleOf } from '../names.js';
import { checkCount, excerpt, Malformed, type Table } from '../table.js';
import { cellsOf, headerReadings, type Layout, layoutOf } from './cells.js';
import { type Line, linesOf } from './lines.js';
import { columnBuilder, isNumber, timeIn } from './numbers.js';

const COMMENT = /^\s*"?(?:[#%!@]+|\/\/)/;
/** The layout is taken from this many lines at the top. */
const SAMPLE_LINES = 200;
const LONGEST_LINE = 2 ** 16;

function sampleOf(text: string): string[] {
  const sample: string[] = [];
  for (const line of linesOf(text, LONGEST_LINE)) {
    if (!COMMENT.test(line.text) && sample.push(line.text) === SAMPLE_LINES) break;
  }
  return sample;
}

/** Of the lines that have a name for each column, the one with most known names, or else the last. */
function namesIn(preamble: readonly Line[], { delimiter, numeric }: Layout): string[] | undefined {
  const known = (names: string[]): number => names.filter((name) => roleOf(name)).length;
  return preamble
    .slice(-SAMPLE_LINES)
    .reverse()
    .flatMap(({ text }) =>
      headerReadings(
        text.replace(COMMENT, (mark) => (mark.includes('"') ? '"' : '')),
        delimiter,
      ),
    )
    .filter((names) => names.length === numeric.length && !names.some(isNumber))
    .sort((a, b) => known(b) - known(a))[0];
}

/** A line of whole numbers above the table may give its size, and must then be right. */
function checkPreamble(preamble: readonly Line[], { delimiter, numeric }: Layout, rows: number): void {
  for (const { text, number } of preamble) {
    const cells = cellsOf(text, delimiter);
    if (COMMENT.test(text) || !cells.every(isNumber)) continue;
    if (!cells.every((cell) => /^\d+$/.test(cell))) throw ragged(number, cells.length, numeric.length);
    const claimed = cells.reduce((product, cell) => product * Number(cell), 1);
    if (claimed !== rows && Number(cells[0]) !== rows)
      throw new Malformed(`line ${number} announces ${claimed} rows, but there are ${rows}`);
  }
}

const ragged = (line: number, cells: number, width: number): Malformed =>
  new Malformed(
    `line ${line} has ${cells} ${cells === 1 ? 'value' : 'values'} where the other rows have ${width}${cells < width ? '; is the file cut short?' : ''}`,
  );

export function readTextTable(text: string): Table[] {
  const layout = layoutOf(sampleOf(text));
  if (!layout) throw new Malformed(text.trim() === '' ? 'the file is empty' : 'it holds no rows of numbers');
  const { delimiter, numeric } = layout;
  const builders = numeric.map(columnBuilder);
  const numbers = (cells: string[]): number => cells.filter((cell, index) => numeric[index] && isNumber(cell)).length;
  const [firstNumeric, usual] = [numeric.indexOf(true), numeric.filter(Boolean).length];
  const preamble: Line[] = [];
  const marks: { point?: number; comma?: number } = {};
  let rows = 0;
  let footer: Line | undefined;
  for (const line of linesOf(text, LONGEST_LINE)) {
    const cells = COMMENT.test(line.text) ? [] : cellsOf(line.text.replace(/\s#.*/, ''), delimiter);
    const leads = isNumber(cells[firstNumeric] ?? '');
    if (rows === 0 && !(cells.length === numeric.length && numbers(cells) >= (leads ? usual / 2 : usual / 2 + 0.5))) {
      preamble.push(line);
    } else if (leads || (cells.length === numeric.length && 2 * numbers(cells) > usual)) {
      if (footer) throw new Malformed(`line ${footer.number}: ${excerpt(footer.text)} is not a row of numbers`);
      if (cells.length !== numeric.length) throw ragged(line.number, cells.length, numeric.length);
      for (let index = 0; index < cells.length; index++) {
        builders[index].add(cells[index], line.number);
        if (numeric[index] && cells[index].includes('.')) marks.point ??= line.number;
        if (numeric[index] && cells[index].includes(',')) marks.comma ??= line.number;
      }
      checkCount('the number of rows', ++rows);
    } else if (cells.length > 0 && line.text !== preamble.at(-1)?.text) footer ??= line;
  }
  if (rows === 0) throw new Malformed('it holds no rows of numbers');
  if (marks.point && marks.comma) {
    throw new Malformed(
      `line ${marks.comma} has a comma in a number and line ${marks.point} a point; write one decimal mark, and no thousands separator`,
    );
  }
  checkPreamble(preamble, layout, rows);
  const names = namesIn(preamble, layout);
  const time = preamble.map((line) => timeIn(line.text)).findLast((stated) => stated !== undefined);
  return [{ columns: builders.map((builder, index) => builder.finish(names?.[index] || undefined)), time }];
}
