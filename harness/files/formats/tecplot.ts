/** Tecplot ASCII: ordered zones in point or block order, nodal or cell-centred, and the nodes of finite-element zones. */
import { type Column, checkCount, excerpt, Malformed, type Table } from '../table.js';
import { cutShort } from './binary.js';
import { linesOf } from './lines.js';
import { columnBuilder, isNumber, numberOf, timeIn } from './numbers.js';
import { atCellCentres, cellsIn, pointsIn } from './structured.js';

interface Zone {
  readonly add: (word: string, line: number) => void;
  readonly finish: () => Table[];
}

const RECORD = /\b(?:TITLE\s*=|FILETYPE\s*=|ZONE\b|TEXT\b|GEOMETRY\b|\w*AUXDATA\b)/i;
const withoutText = (header: string): string => header.replace(/"[^"]*"/g, (text) => ' '.repeat(text.length));

function variablesIn(header: string): string[] | undefined {
  const match = /\bVARIABLES\s*=/i.exec(withoutText(header));
  if (!match) return undefined;
  const rest = header.slice(match.index + match[0].length);
  const list = rest.slice(0, RECORD.exec(withoutText(rest))?.index);
  return list.match(/"[^"]*"|'[^']*'|[^\s,]+/g)?.map((name) => name.replace(/^(["'])(.*)\1$/, '$2').trim());
}

/** From VARLOCATION=([3-5,7]=CELLCENTERED), or a list with a word for each variable. */
function cellCentred(header: string, variable: number): boolean {
  const list = /VARLOCATION\s*=\s*\(([^)]*)\)/i.exec(header)?.[1] ?? '';
  if (!list.includes('[')) return /^CELL/i.test(list.match(/\w+/g)?.[variable - 1] ?? '');
  return [...list.matchAll(/\[([^\]]*)\]\s*=\s*CELL/gi)]
    .flatMap((match) => match[1].split(','))
    .map((range) => range.split('-').map(Number))
    .some(([from, to = from]) => variable >= from && variable <= to);
}

function startZone(header: string, names: readonly string[], label: string): Zone {
  const setting = (key: string): string | undefined =>
    new RegExp(`\\b(?:${key})\\s*=\\s*([^\\s,]+)`, 'i').exec(withoutText(header))?.[1];
  if (setting('VARSHARELIST|PASSIVEVARLIST'))
    throw new Malformed(`${label} shares or omits variables; write each in full`);
  const elements = setting('N|NODES');
  const sized = (elements ?? setting('I|J|K')) !== undefined;
  const counts = [elements ?? setting('I'), setting('J'), setting('K')].map((count) => Number(count ?? 1));
  const inCells = names.map((_, index) => cellCentred(header, index + 1));
  const block = /BLOCK/i.test(setting('F|DATAPACKING') ?? '') || inCells.includes(true);
  if (block && !sized) throw new Malformed(`${label} is in block order, but gives no I`);
  if (elements && inCells.includes(true))
    throw new Malformed(`${label} has cell data on finite elements; export a table`);
  const lengths = inCells.map((cells) => (cells ? cellsIn(counts) : pointsIn(counts)));
  const expected = sized ? lengths.reduce((total, length) => total + length) : undefined;
  const builders = names.map(columnBuilder);
  let [count, variable, left] = [0, 0, lengths[0]];
  return {
    add(word, line) {
      checkCount('the number of values', ++count, 4);
      if (expected !== undefined && count > expected) return;
      if (block && left === 0) left = lengths[++variable];
      left--;
      builders[block ? variable : (count - 1) % names.length].add(word, line);
    },
    finish() {
      const due = expected ?? Math.ceil(count / names.length) * names.length;
      // The nodes of each element follow the data.
      if (count < due || (count > due && !elements)) throw cutShort(label, due, count, 'numbers');
      const columns = builders.map((builder, index) => builder.finish(names[index]));
      const title = /\bT\s*=\s*"([^"]*)"/i.exec(header)?.[1].trim();
      const time = numberOf(setting('SOLUTIONTIME') ?? '') ?? timeIn(title ?? '');
      const centred = (column: Column, index: number): Column =>
        inCells[index] ? column : atCellCentres(column, counts);
      return [{ title, time, columns: inCells.includes(true) ? columns.map(centred) : columns }];
    },
  };
}

export function readTecplot(text: string): Table[] {
  const tables: Table[] = [];
  let [header, names]: [string, string[] | undefined] = ['', undefined];
  let zone: Zone | undefined;
  for (const line of linesOf(text)) {
    const words = line.text.match(/[^\s,]+/g) ?? [];
    if (words[0]?.startsWith('#')) continue;
    if (!/^[\d.+-]/.test(words[0] ?? '') && !isNumber(words[0] ?? '')) {
      header += `${line.text}\n`;
      if (header.length > 2 ** 16) throw new Malformed(`line ${line.number}: the header is too long`);
      continue;
    }
    if (header !== '' || !zone) {
      if (zone && !/\b(?:ZONE|VARIABLES)\b/i.test(header))
        throw new Malformed(`line ${line.number - 1}: ${excerpt(header.trim())} is not a row of numbers`);
      tables.push(...(zone?.finish() ?? []));
      names = variablesIn(header) ?? names;
      if (!names) throw new Malformed(`line ${line.number}: data comes before any VARIABLES`);
      zone = startZone(header, names, `zone ${tables.length + 1}`);
      header = '';
    }
    for (const word of words) {
      const [, repeats, value] = (word.includes('*') && /^(\d+)\*(.+)$/.exec(word)) || ['', '1', word];
      if (Number(repeats) > text.length * 64)
        throw new Malformed(`line ${line.number}: ${excerpt(word)} repeats too often`);
      for (let copy = 0; copy < Number(repeats); copy++) zone.add(value, line.number);
    }
  }
  if (!zone || /\bZONE\b/i.test(header)) throw new Malformed('it ends where data should begin; is the file cut short?');
  return [...tables, ...zone.finish()];
}
