/** The one place where a user's file becomes bytes or text. */
import { readFileSync, statSync } from 'node:fs';
import { messageOf, UsageError } from '../usage-error.js';
import { blaming, Malformed } from './table.js';

const MEBIBYTE = 2 ** 20;
/** Half of the longest string that V8 can hold. It also bounds what compressed data may unpack to. */
export const MOST_BYTES = 256 * MEBIBYTE;
export const SIZE_LIMIT = `the limit is ${MOST_BYTES / MEBIBYTE} MiB`;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
};

export function readBytes(path: string): Buffer {
  try {
    const status = statSync(path);
    if (!status.isFile()) throw new Error(status.isDirectory() ? 'it is a folder, not a file' : 'not a regular file');
    if (status.size > MOST_BYTES) throw new Error(`it holds ${Math.ceil(status.size / MEBIBYTE)} MiB; ${SIZE_LIMIT}`);
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero halves of its first two characters. */
export function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Numbers and the names that matter are ASCII in every code page, so the choice changes no result.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Lines end in a line feed, and there is no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw new Malformed('it holds binary data where text is expected');
  return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}

export const readText = (path: string): string => blaming(path, () => decodeText(readBytes(path)));
