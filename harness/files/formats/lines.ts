import { Malformed } from '../table.js';

/** Spreadsheets save an empty row as its delimiters, and people draw rules. */
const BLANK = /^[\s,;|"=\p{Cc}-]*$/u;

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

/** The lines that are not blank, one at a time, so that a large file is not held twice. */
export function* linesOf(text: string, longest = Number.POSITIVE_INFINITY): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > longest) throw new Malformed(`line ${number} is longer than ${longest} characters`);
    const line = text.slice(start, end);
    if (!BLANK.test(line)) yield { text: line, number };
    start = end + 1;
  }
}
