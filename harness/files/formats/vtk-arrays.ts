/** The DataArray of VTK's XML formats: ASCII, base64 or raw; inline or appended; plain or in zlib blocks. */
import { inflateSync } from 'node:zlib';
import { MOST_BYTES, SIZE_LIMIT } from '../decode-text.js';
import { type Column, excerpt, FLOAT32_PRECISION, Malformed } from '../table.js';
import { binaryColumn, cutShort, widthOf } from './binary.js';
import { columnOf, wordsIn } from './numbers.js';

export type ArrayAttributes = Readonly<Record<string, string | undefined>>;

export interface Storage {
  readonly littleEndian: boolean;
  /** The type of the lengths that precede binary data. */
  readonly headerType: string;
  readonly compressor?: string;
  /** The bytes from an offset into the appended section. */
  readonly appended: (offset: number) => Buffer;
}

/** Writers encode a length and its data together or apart, so padding may come in the middle. */
export const fromBase64 = (text: string): Buffer =>
  Buffer.concat(text.split(/=+/).map((part) => Buffer.from(part, 'base64')));

export function typeOf(name = ''): string {
  const [, kind, bits] = /^(Float|Int|UInt)(8|16|32|64)$/.exec(name) ?? [];
  return kind ? `${kind[0].toLowerCase()}${Number(bits) / 8}` : `"${name}"`;
}

function unpack(
  what: string,
  bytes: Buffer,
  size: number,
  { headerType: type, littleEndian, compressor }: Storage,
): Buffer {
  const header = (count: number): Float64Array =>
    binaryColumn(`the header of ${what}`, bytes, count, { type, littleEndian }).values;
  if (!compressor) {
    const [claimed] = header(1);
    // Some writers count the length itself, and ParaView lets that pass.
    if (claimed < size) throw cutShort(what, size, claimed, 'bytes');
    return bytes.subarray(widthOf(type));
  }
  if (compressor !== 'vtkZLibDataCompressor')
    throw new Malformed(`${excerpt(compressor)} is not read; write zlib or no compression`);
  const lengths = header(3 + header(1)[0]);
  const unpacked: Buffer[] = [];
  let [start, left] = [lengths.length * widthOf(type), size];
  for (const length of lengths.subarray(3)) {
    try {
      unpacked.push(inflateSync(bytes.subarray(start, start + length), { maxOutputLength: left }));
    } catch {
      throw new Malformed(`the compressed data of ${what} is damaged, cut short or too long`);
    }
    start += length;
    left -= unpacked[unpacked.length - 1].length;
  }
  return Buffer.concat(unpacked);
}

/** A reader of one file's arrays, which together may not unpack to more than a file may hold. */
export function arrayReader(storage: Storage): (array: ArrayAttributes, count: number) => Column {
  let total = 0;
  return (array, count) => {
    const [what, type] = [`array ${excerpt(array.Name ?? '')}`, typeOf(array.type)];
    const size = count * widthOf(type);
    // ParaView adds elements, such as the range, to the text.
    const written = array['#text'] ?? '';
    const [open, close] = [written.indexOf('<'), written.lastIndexOf('>')];
    const text = open < 0 ? written : written.slice(0, open) + written.slice(close + 1);
    if ((array.format ?? 'ascii').toLowerCase() === 'ascii') {
      const { values, precision, fault } = columnOf(wordsIn(text));
      if (values.length !== count) throw cutShort(what, count, values.length, 'numbers');
      return { values, fault, precision: Math.max(precision, type === 'f4' ? FLOAT32_PRECISION : 0) };
    }
    total += size;
    if (total > MOST_BYTES) throw new Malformed(`its header claims ${total} bytes of data; ${SIZE_LIMIT}`);
    const stored = array.format === 'appended' ? storage.appended(Number(array.offset)) : fromBase64(text);
    return binaryColumn(what, unpack(what, stored, size, storage), count, { type, littleEndian: storage.littleEndian });
  };
}
