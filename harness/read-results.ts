/** Reads a result document that a user names. */
import { type Results, SCHEMA_VERSION } from '../reports/results.js';
import { findSchemaViolation } from '../reports/validate.js';
import { readText } from './files/decode-text.js';
import { messageOf, UsageError } from './usage-error.js';

/** V8 gives an offset for most faults, none for text that ends early, and only an excerpt for a stray word. */
function describeFault(text: string, message: string): string {
  const [, token, excerpt] =
    message.match(/^(Unexpected token '.+?'), (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s) ?? [];
  // The excerpt opens ten characters before the fault, unless the text does.
  const nearExcerpt = token ? text.indexOf(excerpt) + (message.includes(', ..."') ? 10 : 0) : text.trimEnd().length;
  const offset = Number(message.match(/at position (\d+)/)?.[1] ?? nearExcerpt);
  const line = text.slice(0, offset).split('\n').length;
  const cause =
    offset >= text.trimEnd().length
      ? 'the file is cut short'
      : (token ?? message.replace(/( in JSON)? at position .*/s, ''));
  return `line ${line}: not valid JSON: ${cause}`;
}

function parse(path: string, text: string): unknown {
  if (text.trim() === '') throw new UsageError(`${path}: the file is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path}, ${describeFault(text, messageOf(error))}`);
  }
}

/** Throws a UsageError that names the file, the place and the cause. */
export function readResults(path: string): Results {
  const value = parse(path, readText(path));
  const version = (value as { schemaVersion?: unknown } | null)?.schemaVersion;
  if (typeof version === 'number' && version > SCHEMA_VERSION)
    throw new UsageError(
      `${path}: its schemaVersion is ${version}, and this boltzmark reads ${SCHEMA_VERSION}; a newer boltzmark wrote it`,
    );
  const violation = findSchemaViolation(value);
  if (violation) throw new UsageError(`${path}: not a result document: ${violation}`);
  return value as Results;
}
