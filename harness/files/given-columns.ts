/** Finds the columns that the user named, in whichever of the files has them. */
import { basename } from 'node:path';
import { unknownName } from '../suggest.js';
import { UsageError } from '../usage-error.js';
import type { Mapping } from './map-columns.js';
import { ROLES, roleOf } from './names.js';
import { describeColumns, type Selected, selectColumn } from './select-column.js';
import { blaming, type Table } from './table.js';

/** By role: a column's name, its number from 1, or a formula; `file:column` for one file of several. */
export type ColumnChoices = Readonly<Record<string, string | number>>;

export interface Source {
  readonly path: string;
  readonly table: Table;
}

/** `open`: the case has a time series, whose quantities may have any name. */
export function roleFor(key: string, open: boolean): string {
  const role = key === 'T' ? 'temperature' : (roleOf(key) ?? '');
  if (ROLES.includes(role)) return role;
  if (role === 'velocity') return 'ux';
  if (open && /^[a-z]\w*$/i.test(key)) return key;
  throw unknownName('quantity in the columns', key, ROLES);
}

/** What a choice says of this file, if it names the file. A file alone means its first column. */
function choiceIn({ path }: Source, choice: string): string | undefined {
  const name = [path, basename(path)].find((candidate) => `${choice}:`.startsWith(`${candidate}:`));
  return name === undefined ? undefined : choice.slice(name.length + 1) || '1';
}

/** One Mapping for each source. */
export function givenColumns(sources: readonly Source[], choices: ColumnChoices, open: boolean): Mapping[] {
  const mappings = sources.map((): Record<string, Selected> => ({}));
  for (const [key, given] of Object.entries(choices)) {
    const [role, choice] = [roleFor(key, open), String(given).trim()];
    const addressed = sources.filter((source) => choiceIn(source, choice) !== undefined);
    const searched = addressed.length > 0 ? addressed : sources;
    const found = searched.filter((source) => {
      const column = blaming(source.path, () => selectColumn(source.table, choiceIn(source, choice) ?? choice));
      if (column) mappings[sources.indexOf(source)][role] = column;
      return column;
    });
    if (found.length === 0)
      throw new UsageError(
        `${searched[0].path}: there is no column "${choice}" for ${key}: ${describeColumns(searched[0].table)}`,
      );
  }
  return mappings;
}
