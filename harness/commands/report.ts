import type { Results } from '../../reports/results.js';
import { readResults } from '../read-results.js';
import { mergeResults } from '../shards/merge.js';

export interface ReportOptions {
  /** Paths of result documents: the shards of one command, or the answers of several. */
  readonly files: readonly string[];
}

/** Reads result documents and merges them into one, ready for any renderer. Throws a UsageError if one is wrong. */
export function report({ files }: ReportOptions): Results {
  return mergeResults(files.map((path) => ({ path, document: readResults(path) })));
}
