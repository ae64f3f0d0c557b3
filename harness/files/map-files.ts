/** Reads the files of one command, and settles what each column and each array's index stands for. */
import { COORDINATES, FIELDS, type Problem } from '../../references/problem.js';
import { type ArrayOptions, arrayCoordinates, isStacked, unstack } from './array-grid.js';
import { type ColumnChoices, givenColumns, type Source } from './given-columns.js';
import { type Mapping, mapColumns } from './map-columns.js';
import { roleOf } from './names.js';
import { readTable } from './read-tables.js';
import { blaming } from './table.js';

export interface MapOptions extends ArrayOptions {
  readonly columns?: ColumnChoices;
  /** Which zone of a file that holds several: its number from 1, or its title. In VTK, `points` or `cells`. */
  readonly zone?: string | number;
}

export interface MappedFile extends Source {
  readonly mapping: Mapping;
}

const isPlaced = (roles: readonly (string | undefined)[]): boolean =>
  [...COORDINATES, 't'].some((role) => roles.includes(role));

/** `hasHistory`: the case measures a time series. */
export async function mapFiles(
  paths: readonly string[],
  problem: Problem,
  options: MapOptions,
  hasHistory: boolean,
): Promise<MappedFile[]> {
  const { columns = {}, zone } = options;
  const holdsCoordinates = isPlaced(Object.keys(columns).map((key) => (key === 'T' ? undefined : roleOf(key))));
  const sources: Source[] = [];
  for (const path of paths) {
    const table = await readTable(path, zone);
    sources.push({
      path,
      table: isStacked(table, problem, holdsCoordinates) ? unstack(table, !holdsCoordinates) : table,
    });
  }
  const given = givenColumns(sources, columns, hasHistory);
  const files = sources.map((source, index) => ({
    ...source,
    mapping: blaming(source.path, () => mapColumns(source.table, problem, given[index], hasHistory)),
  }));
  const isBare = ({ table, mapping }: MappedFile): boolean =>
    table.shape !== undefined && !isPlaced(Object.keys(mapping));
  return files.map((file) => {
    if (!isBare(file)) return file;
    const alike = files.filter((other) => isBare(other) && other.table.shape?.join() === file.table.shape?.join());
    const fields = alike.flatMap(({ mapping }) =>
      FIELDS.flatMap((name) => (mapping[name] ? [[name, mapping[name]]] : [])),
    );
    const coordinates = blaming(file.path, () =>
      arrayCoordinates(file.table, Object.fromEntries(fields), problem, options),
    );
    return { ...file, mapping: { ...coordinates, ...file.mapping } };
  });
}
