/** CSV, TSV and white-space tables: titles and comments, then perhaps a header, then rows of one width. */
import { roleOf } from '../names.js';
import { checkCount, excerpt, Malformed, type Table } from '../table.js';
import { cellsOf, type Delimiter, headerReadings, type Layout, layoutOf } from './cells.js';
import { type Line, linesOf } from './lines.js';
import { columnBuilder, isNumber, timeIn } from './numbers.js';

const COMMENT = /^\s*"?(?:[#%!@]+|\/\/)/;
/** The layout is taken from this many lines at the top. */
const SAMPLE_LINES = 200;
/** So many numbers of one width, in E format, show a fixed format. */
const FIXED_ROWS = 6;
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
    .map(({ text }) => text.replace(COMMENT, (mark) => (mark.includes('"') ? '"' : '')))
    .flatMap((text) => headerReadings(text, delimiter, numeric.length))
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

/** In a column of fixed width, a short last number with no line end after it was cut off. */
function assertWholeEnding(text: string, delimiter: Delimiter): void {
  const widths = text
    .slice(-LONGEST_LINE)
    .split('\n')
    .slice(1)
    .slice(-FIXED_ROWS - 1)
    .map((line) => (cellsOf(line, delimiter).at(-1) ?? '').replace(/^[+-]/, '').length);
  const last = widths.pop() ?? 0;
  const fixed = widths.length === FIXED_ROWS && widths.every((width) => width === widths[0]);
  if (fixed && /[eED][+-]\d+\s*\n[^\n]*[\d.eED+-]$/.test(text.slice(-1024)) && last < widths[0])
    throw new Malformed('its last number is shorter than those above it; is the file cut short?');
}

const STARTS_AS_NUMBER = /^[+-]?[.,]?\p{Nd}/u;

export function readTextTable(text: string): Table[] {
  const layout = layoutOf(sampleOf(text));
  if (!layout) throw new Malformed(text.trim() === '' ? 'the file is empty' : 'it holds no rows of numbers');
  const { delimiter, numeric } = layout;
  const builders = numeric.map(columnBuilder);
  const [first, last, usual] = [numeric.indexOf(true), numeric.lastIndexOf(true), numeric.filter(Boolean).length];
  const split = (line: Line): string[] =>
    COMMENT.test(line.text) ? [] : cellsOf(line.text.replace(/\s#\s.*/, ''), delimiter);
  const fits = (cells: string[]): boolean => cells.length > last && cells.length <= numeric.length;
  const numbersIn = (cells: string[]): number => cells.filter((cell, index) => numeric[index] && isNumber(cell)).length;
  const preamble: Line[] = [];
  const marks: { point?: number; comma?: number } = {};
  let rows = 0;
  let footer: Line | undefined;
  const addRow = (cells: string[], line: number): void => {
    if (footer) throw new Malformed(`line ${footer.number}: ${excerpt(footer.text)} is not a row of numbers`);
    if (!fits(cells)) throw ragged(line, cells.length, numeric.length);
    for (let index = 0; index < numeric.length; index++) {
      const cell = cells[index] ?? '';
      builders[index].add(cell, line);
      if (numeric[index] && cell.includes('.')) marks.point ??= line;
      if (numeric[index] && cell.includes(',')) marks.comma ??= line;
    }
    checkCount('the number of rows', ++rows);
  };
  /** A line with some numbers is a damaged row, not a title, if it lies between the header and the first sound row. */
  const damagedRows = (): Line[] => {
    const start = preamble.findLastIndex((line) => numbersIn(split(line)) === 0) + 1;
    return namesIn(preamble.slice(Math.max(0, start - 1), start), layout) ? preamble.splice(start) : [];
  };
  for (const line of linesOf(text, LONGEST_LINE)) {
    const cells = split(line);
    if (rows === 0) {
      const isRow = fits(cells) && 2 * numbersIn(cells) > usual && isNumber(cells[first]);
      if (isRow) for (const row of [...damagedRows(), line]) addRow(split(row), row.number);
      else preamble.push(line);
    } else if (STARTS_AS_NUMBER.test(cells[first] ?? '') || (fits(cells) && 2 * numbersIn(cells) >= usual)) {
      addRow(cells, line.number);
    } else if (cells.length > 0 && line.text !== preamble.at(-1)?.text) footer ??= line;
  }
  if (rows === 0) throw new Malformed('it holds no rows of numbers');
  if (marks.point && marks.comma) {
    throw new Malformed(
      `line ${marks.comma} has a comma in a number and line ${marks.point} a point; write one decimal mark, and no thousands separator`,
    );
  }
  assertWholeEnding(text, delimiter);
  checkPreamble(preamble, layout, rows);
  const names = namesIn(preamble, layout);
  const time = preamble.map((line) => timeIn(line.text)).findLast((stated) => stated !== undefined);
  return [{ columns: builders.map((builder, index) => builder.finish(names?.[index] || undefined)), time }];
}
