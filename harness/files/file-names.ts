/** What a file's name says of its content, where the file itself does not. */
import { parse } from 'node:path';
import { isReference, roleOf } from './names.js';
import type { Table } from './table.js';

/** The last word that names a field, as `u` in cavity_u_64.npy. */
export function fieldNamedBy(path: string): string | undefined {
  const { name } = parse(path);
  const words = name
    .split(/[_\s.-]+/)
    .map((word) => word.replace(/\d+$/, ''))
    .filter(Boolean);
  const phrases = words.flatMap((word, index) => [word, ...(index > 0 ? [`${words[index - 1]}_${word}`] : [])]);
  return isReference(name) ? undefined : phrases.findLast((phrase) => roleOf(phrase));
}

/** OpenFOAM's line samples have no header: line_p_U.xy holds the distance (or x, y and z), p, and the three of U. */
export function withOpenFoamNames(path: string, table: Table): Table {
  const { name, ext } = parse(path);
  if (ext.toLowerCase() !== '.xy' || table.columns.some((column) => column.name)) return table;
  const words = name.replace('p_rgh', 'prgh').split('_');
  const readings = words.slice(1).flatMap((_, index) => {
    const fields = words.slice(index + 1);
    const names = fields.flatMap((field) => (/^U/.test(field) ? [0, 1, 2].map((axis) => `${field}:${axis}`) : field));
    return roleOf(fields[0])
      ? [
          ['distance', ...names],
          ['x', 'y', 'z', ...names],
        ]
      : [];
  });
  const names = readings.find((reading) => reading.length === table.columns.length);
  return names
    ? { ...table, columns: table.columns.map((column, index) => ({ ...column, name: names[index] })) }
    : table;
}
