/** A published table, from `tables/<id>.json`. */
import { readDataFile } from './data-file.js';

type Cell = number | string | null;

interface TableFile {
  readonly citation: string;
  /** How the figures reached this project. */
  readonly provenance: string;
  readonly uncertainty: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Rows as they were printed, known to be wrong. They are kept for the record and never used. */
  readonly misprints?: readonly { readonly row: readonly Cell[]; readonly note: string }[];
}

const text = { type: 'string', minLength: 1 };
const row = { type: 'array', items: { type: ['number', 'string', 'null'] } };
const SCHEMA = {
  type: 'object',
  required: ['citation', 'provenance', 'uncertainty', 'columns', 'rows'],
  additionalProperties: false,
  properties: {
    citation: text,
    provenance: text,
    uncertainty: text,
    columns: { type: 'array', items: text, minItems: 1 },
    rows: { type: 'array', items: row, minItems: 1 },
    misprints: { type: 'array', items: { type: 'object', required: ['row', 'note'], properties: { row, note: text } } },
  },
};

export interface PublishedTable<Row> {
  /** For a Study. Its citation says how the figures came. */
  readonly reference: { readonly kind: 'published'; readonly citation: string; readonly uncertainty: string };
  /** Each row keyed by the column names. */
  readonly rows: readonly Row[];
}

export function publishedTable<Row>(id: string): PublishedTable<Row> {
  const { citation, provenance, uncertainty, columns, rows } = readDataFile<TableFile>(`tables/${id}.json`, SCHEMA);
  const ragged = rows.findIndex((cells) => cells.length !== columns.length);
  if (ragged >= 0)
    throw new Error(`references/literature/tables/${id}.json: row ${ragged + 1} does not have ${columns.length} cells`);
  return {
    reference: { kind: 'published', citation: `${citation} ${provenance}`, uncertainty },
    rows: rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])) as Row),
  };
}
