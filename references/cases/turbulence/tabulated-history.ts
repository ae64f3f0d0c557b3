/** A flow's history from a table: a published one, or one that the project's own Galerkin method wrote. */
import type { Reference } from '../../case.js';
import { publishedTable } from '../../literature/table.js';
import type { Series } from '../../measures/series.js';

export interface TabulatedHistory {
  readonly reference: Reference;
  readonly history: Series;
}

export function tabulatedHistory(id: string, kind: Reference['kind']): TabulatedHistory {
  const { reference, rows } = publishedTable<Record<string, number>>(id);
  const history = Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]));
  return { reference: { ...reference, kind }, history };
}
