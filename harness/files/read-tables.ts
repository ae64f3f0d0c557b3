/** Reads a file of any format. What it begins with decides, and its ending only where that says nothing. */
import { extname } from 'node:path';
import { decodeText, readBytes, utf16Order } from './decode-text.js';
import { fieldNamedBy, withOpenFoamNames } from './file-names.js';
import { readJson } from './formats/json.js';
import { readNpy } from './formats/npy.js';
import { readTecplot } from './formats/tecplot.js';
import { readTextTable } from './formats/text-table.js';
import { readLegacyVtk } from './formats/vtk-legacy.js';
import { blaming, Malformed, type Table } from './table.js';
import { chooseZone } from './zones.js';

const NOT_READ: readonly (readonly [beginning: string, advice: string])[] = [
  ['\x89HDF', 'an HDF5 file; export a table, VTK or .npy'],
  ['PK\x03\x04', 'a zip archive, such as .npz or .xlsx; unpack it, or save it as CSV'],
  ['\x1f\x8b', 'compressed with gzip; unpack it'],
  ['#!TDV', 'a binary Tecplot file; write it as ASCII'],
];
const MARKS: Readonly<Record<string, string>> = {
  '.npy': '\\x93NUMPY',
  '.vtk': '# vtk DataFile',
  '.vti': '<VTKFile',
  '.vtr': '<VTKFile',
  '.vts': '<VTKFile',
};
const TECPLOT = /^[ \t]*(?:VARIABLES[ \t]*=|ZONE[ \t]+\w+[ \t]*=)/im;

/** The tables in a file's bytes. */
export async function parseTables(path: string, given: Buffer): Promise<Table[]> {
  const marked = utf16Order(given) ? Buffer.from(blaming(path, () => decodeText(given))) : given;
  const bytes = marked.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? marked.subarray(3) : marked;
  const [head, ending] = [bytes.toString('latin1', 0, 4096), extname(path).toLowerCase()];
  const xml = head.includes('<VTKFile') ? await import('./formats/vtk-xml.js') : undefined;
  return blaming(path, () => {
    const foreign = NOT_READ.find(([beginning]) => head.startsWith(beginning));
    if (foreign) throw new Malformed(`it is ${foreign[1]}`);
    if (head.startsWith('\x93NUMPY')) return readNpy(bytes, fieldNamedBy(path));
    if (/^\s*# ?vtk DataFile/i.test(head))
      return readLegacyVtk(/\rASCII/i.test(head) ? Buffer.from(decodeText(bytes)) : bytes);
    if (xml) return xml.readXmlVtk(bytes);
    if (bytes.length === 0) throw new Malformed('the file is empty');
    if (Object.hasOwn(MARKS, ending))
      throw new Malformed(`a ${ending} file begins with ${MARKS[ending]}, and this one does not`);
    const text = decodeText(bytes);
    if (ending === '.json' || /^\s*(?:\{|\[\s*[[{])/.test(head)) return readJson(text);
    if (TECPLOT.test(head)) return readTecplot(text);
    return readTextTable(text).map((table) => withOpenFoamNames(path, table));
  });
}

export async function readTable(path: string, zone?: string | number): Promise<Table> {
  const tables = await parseTables(path, readBytes(path));
  return blaming(path, () => chooseZone(tables, zone));
}
