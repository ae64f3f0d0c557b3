/** Reads one of boltzmark's own JSON files, and says where it is broken. */
import { messageOf, UsageError } from '../usage-error.js';
import { readText } from './decode-text.js';

/** V8 gives an offset for most faults, none for text that ends early, and only an excerpt for a stray word. */
function describeFault(text: string, message: string): string {
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const conflict = text.search(/^<{7}/m);
  if (conflict >= 0) return `line ${lineAt(conflict)}: not valid JSON: it holds an unresolved merge conflict`;
  const [, token, excerpt] =
    message.match(/^(Unexpected token '.+?'), (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s) ?? [];
  // The excerpt opens ten characters before the fault, unless the text does.
  const nearExcerpt = token ? text.indexOf(excerpt) + (message.includes(', ..."') ? 10 : 0) : text.trimEnd().length;
  const offset = Number(message.match(/at position (\d+)/)?.[1] ?? nearExcerpt);
  const cause =
    offset >= text.trimEnd().length
      ? 'the file is cut short'
      : (token ?? message.replace(/( in JSON)? at position .*/s, ''));
  return `line ${lineAt(offset)}: not valid JSON: ${cause}`;
}

export function readJson(path: string): unknown {
  const text = readText(path);
  if (text.trim() === '') throw new UsageError(`${path}: the file is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path}, ${describeFault(text, messageOf(error))}`);
  }
}
