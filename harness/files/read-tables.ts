/** Reads a file of any format. What it begins with decides, and its ending only where that says nothing. */
import { UsageError } from '../usage-error.js';
import { readText } from './decode-text.js';
import { readTextTable } from './formats/text-table.js';
import { Malformed, type Table } from './table.js';

/** Puts the path in front of a complaint about a file's content. */
export function blaming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

export async function readTable(path: string, _zone?: string | number): Promise<Table> {
  return blaming(path, () => readTextTable(readText(path))[0]);
}
